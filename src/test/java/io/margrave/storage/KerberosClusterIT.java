package io.margrave.storage;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against an HDFS that demands Kerberos and encrypts its calls and blocks, in the realm of {@code .ci/cluster}. */
@Timeout(300)
class KerberosClusterIT {
    private static final Path REALM =
            Path.of(Objects.requireNonNull(System.getenv("MARGRAVE_SERVERS"), "Run this with .ci/cluster"), "kerberos");
    private static final String REALM_OPTION = "-Djava.security.krb5.conf=" + REALM.resolve("krb5.conf");

    @TempDir
    static Path local;

    private static HdfsServers servers;

    @BeforeAll
    static void startHdfs() throws IOException {
        String keytab = REALM.resolve("hdfs.keytab").toString();
        new HadoopClient(local, Map.of())
                .configure(
                        "core-site.xml",
                        Map.ofEntries(
                                entry("hadoop.security.authentication", "kerberos"),
                                entry("hadoop.rpc.protection", "privacy"),
                                entry("dfs.namenode.kerberos.principal", "hdfs/localhost@BANK.TEST"),
                                entry("dfs.datanode.kerberos.principal", "hdfs/localhost@BANK.TEST"),
                                entry("dfs.web.authentication.kerberos.principal", "HTTP/localhost@BANK.TEST"),
                                entry("dfs.namenode.keytab.file", keytab),
                                entry("dfs.datanode.keytab.file", keytab),
                                entry("dfs.block.access.token.enable", "true"),
                                entry("dfs.data.transfer.protection", "privacy"),
                                entry("dfs.encrypt.data.transfer.cipher.suites", "AES/CTR/NoPadding"),
                                entry("ignore.secure.ports.for.testing", "true")));
        // As in a bank, HDFS's own keys are in its own file, whose defaults would otherwise win.
        Files.copy(local.resolve("core-site.xml"), local.resolve("hdfs-site.xml"));
        servers = HdfsServers.start(local, REALM_OPTION);
    }

    @AfterAll
    static void stopHdfs() throws IOException, InterruptedException {
        servers.stop();
    }

    private static HadoopClient client(Map<String, String> credentials) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 " + REALM_OPTION,
                "KRB5CCNAME",
                local.resolve("no ticket").toString()));
        environment.putAll(credentials);
        return new HadoopClient(local, environment);
    }

    private static HadoopClient withKeytab(String file) {
        return client(Map.of(
                "KRB5PRINCIPAL",
                "margrave@BANK.TEST",
                "KRB5KEYTAB",
                REALM.resolve(file).toString()));
    }

    @Test
    void aKeytabPublishesAndATicketCacheReads() throws IOException {
        Book book = new Book(local.resolve("book"), 6);

        withKeytab("margrave.keytab").run(0, "run", book.jobFile().toString(), "--output", servers.uri() + "/out");

        assertThat(client(Map.of("KRB5CCNAME", "FILE:" + REALM.resolve("ticket")))
                        .run(0, "verify", servers.uri() + "/out/" + Book.DATE))
                .contains("revision 1");
    }

    @Test
    void withoutCredentialsTheRemedyIsNamed() throws IOException {
        assertThat(client(Map.of()).run(1, "verify", servers.uri() + "/out"))
                .contains("no valid ticket", "kinit")
                .hasLineCount(1);
        assertThat(withKeytab("hdfs.keytab").run(1, "verify", servers.uri() + "/out"))
                .contains("login failed", "KRB5KEYTAB")
                .hasLineCount(1);
    }
}
