package io.margrave.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/**
 * The launcher and the packaged jar, so that a library trimmed from it by mistake is missed.
 *
 * @param folder holds Hadoop's configuration
 */
record HadoopClient(Path folder, Map<String, String> environment) implements RemoteSample.Program {

    void configure(String file, Map<String, String> properties) throws IOException {
        Configuration configuration = new Configuration(false);
        properties.forEach(configuration::set);
        try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
            configuration.writeXml(out);
        }
    }

    @Override
    public String run(int exitCode, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./margrave"));
        command.addAll(List.of(arguments));
        return run(exitCode, command);
    }

    String run(int exitCode, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("HADOOP_CONF_DIR", folder.toString());
        builder.environment().put("MARGRAVE_CACHE", "none");
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().putAll(environment);
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isEqualTo(exitCode);
        return said;
    }
}
