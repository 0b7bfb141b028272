package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.hdfs.server.namenode.ha.ConfiguredFailoverProxyProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against a real name node and data node, in a process of their own. */
@Timeout(300)
class HdfsClusterIT extends LocationContract {

    @TempDir
    static Path local;

    private static HdfsServers servers;
    private static HadoopClient margrave;
    private static Location hdfs;

    @BeforeAll
    static void startHdfs() throws IOException {
        servers = HdfsServers.start(local);
        hdfs = Location.of(servers.uri());
        margrave = new HadoopClient(local, Map.of());
    }

    @AfterAll
    static void stopHdfs() throws IOException, InterruptedException {
        servers.stop();
    }

    @Override
    Location emptyFolder() {
        return hdfs.resolve(UUID.randomUUID().toString());
    }

    @Test
    void renamesAtomically() throws IOException {
        assertThat(root.renamesAtomically()).isTrue();
    }

    @Test
    void theSampleRunsOnHdfs() throws IOException {
        RemoteSample.runAndRerun(root, local, margrave);
    }

    @Test
    void aNameServiceMayComeFromHadoopsConfiguration() throws IOException {
        String nameNode = URI.create(hdfs.toString()).getAuthority();
        margrave.configure("core-site.xml", Map.of("fs.defaultFS", "hdfs://bank"));
        margrave.configure(
                "hdfs-site.xml",
                Map.of(
                        "dfs.nameservices",
                        "bank",
                        "dfs.ha.namenodes.bank",
                        "one,two",
                        "dfs.namenode.rpc-address.bank.one",
                        nameNode,
                        "dfs.namenode.rpc-address.bank.two",
                        nameNode,
                        "dfs.client.failover.proxy.provider.bank",
                        ConfiguredFailoverProxyProvider.class.getName()));
        file("day/manifest.json", "{}");

        assertThat(margrave.run(2, "verify", "hdfs:///" + root.name() + "/day"))
                .contains("'schema_version' is missing");
    }
}
