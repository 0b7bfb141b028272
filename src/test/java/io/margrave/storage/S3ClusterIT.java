package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Child;
import io.margrave.output.table.OutputTables;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Through Hadoop's S3A connector, against S3Proxy on loopback. */
@Timeout(300)
class S3ClusterIT {
    private static final String CONNECTOR = "target/peers/s3-connector/*";
    private static final Map<String, String> ENVIRONMENT =
            Map.of("MARGRAVE_CLASSPATH", CONNECTOR, "AWS_EC2_METADATA_DISABLED", "true");

    @TempDir
    static Path local;

    private static Child server;
    private static HadoopClient margrave;

    @BeforeAll
    static void startS3() throws IOException, InterruptedException {
        String endpoint;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            endpoint = "http://127.0.0.1:" + free.getLocalPort();
        }
        server = new Child(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/peers/s3-server/*",
                "src/test/resources/io/margrave/storage/MiniS3.java",
                endpoint));
        server.await("Serving");
        margrave = new HadoopClient(local, ENVIRONMENT);
        margrave.configure(
                "core-site.xml",
                Map.of(
                        "fs.s3a.endpoint", endpoint,
                        "fs.s3a.endpoint.region", "eu-central-1",
                        "fs.s3a.path.style.access", "true",
                        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                        "fs.s3a.access.key", "made-up",
                        "fs.s3a.secret.key", "made-up",
                        "fs.s3a.input.stream.type", "classic",
                        "hadoop.tmp.dir", local.toString()));
    }

    @AfterAll
    static void stopS3() {
        server.close();
    }

    /** The test itself needs the connector, so it goes on in a process that has it. */
    @Test
    void theSampleRunsOnS3() throws IOException {
        margrave.run(0, Child.java(List.of(Path.of(CONNECTOR)), S3ClusterIT.class, local));
    }

    public static void main(String[] args) throws IOException {
        LocationContract contract = new LocationContract() {
            @Override
            Location emptyFolder() {
                return Location.of("s3a://bank/draft");
            }
        };
        contract.startEmpty();
        contract.aDraftChangesItsFileOnlyWhenCommitted();

        Path folder = Path.of(args[0]);
        RemoteSample.runAndRerun(Location.of("s3a://bank/sample"), folder, new HadoopClient(folder, ENVIRONMENT));
    }

    @Test
    void theSampleTakesFewRequests() throws IOException {
        int before = server.said().length();

        margrave.run(0, "run", "jobs/sample.yaml", "--output", "s3a://bank/counted");

        List<String> requests = server.said()
                .substring(before)
                .lines()
                .filter(line -> line.startsWith("request "))
                .toList();
        Files.write(Path.of("target/s3-requests.log"), requests);
        // Each table is at least written and then copied to its place.
        assertThat(requests)
                .hasSizeBetween(
                        2 * OutputTables.all().size(), 28 * OutputTables.all().size());
    }
}
