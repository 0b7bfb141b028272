package io.margrave.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real name node and data node, in a process of their own. */
record HdfsServers(Process process, String uri) {

    /** They read {@code core-site.xml} in the folder, if it is there. */
    static HdfsServers start(Path folder, String... javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of(
                "-cp",
                folder + ":target/peers/hdfs/*",
                "src/test/resources/io/margrave/storage/MiniHdfs.java",
                folder.resolve("hdfs").toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(Path.of("target/hdfs.log").toFile())
                .start();
        String uri = process.inputReader(UTF_8).readLine();
        assertThat(uri).as("see target/hdfs.log").startsWith("hdfs://");
        return new HdfsServers(process, uri);
    }

    void stop() throws IOException, InterruptedException {
        process.getOutputStream().close();
        process.waitFor();
    }
}
