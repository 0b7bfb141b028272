package io.margrave.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.server.namenode.ha.ConfiguredFailoverProxyProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against a real name node and data node, in a process of their own. */
@Timeout(300)
class HdfsClusterIT extends LocationContract {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    static Path local;

    private static Process servers;
    private static Location hdfs;

    @BeforeAll
    static void startHdfs() throws IOException {
        StringBuilder classPath = new StringBuilder("target/hdfs/*");
        for (Location jar : Location.of("target/lib").glob("{slf4j-api,commons-logging}-*.jar")) {
            classPath.append(':').append(jar);
        }
        servers = new ProcessBuilder(
                        JAVA,
                        "-cp",
                        classPath.toString(),
                        "src/test/resources/io/margrave/storage/MiniHdfs.java",
                        local.resolve("hdfs").toString())
                .redirectError(Path.of("target/hdfs.log").toFile())
                .start();
        String uri = servers.inputReader(UTF_8).readLine();
        assertThat(uri).as("see target/hdfs.log").startsWith("hdfs://");
        hdfs = Location.of(uri);
    }

    @AfterAll
    static void stopHdfs() throws IOException, InterruptedException {
        servers.getOutputStream().close();
        servers.waitFor();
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
        RemoteSample.runAndRerun(root, local, HdfsClusterIT::margrave);
    }

    @Test
    void aNameServiceMayComeFromHadoopsConfiguration() throws IOException {
        String nameNode = URI.create(hdfs.toString()).getAuthority();
        configure("core-site.xml", Map.of("fs.defaultFS", "hdfs://bank"));
        configure(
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

        assertThat(margrave(2, "verify", "hdfs:///" + root.name() + "/day")).contains("'schema_version' is missing");
    }

    private static void configure(String file, Map<String, String> properties) throws IOException {
        Configuration configuration = new Configuration(false);
        properties.forEach(configuration::set);
        try (OutputStream out = Files.newOutputStream(local.resolve(file))) {
            configuration.writeXml(out);
        }
    }

    /** The packaged jar, so that a library trimmed from it by mistake is missed. */
    private static String margrave(int exitCode, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-jar", "target/margrave.jar"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("HADOOP_CONF_DIR", local.toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isEqualTo(exitCode);
        return said;
    }
}
