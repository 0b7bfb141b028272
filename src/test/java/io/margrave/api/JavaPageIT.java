package io.margrave.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Child;
import io.margrave.batch.Day;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs of a user's own, in a process that has only the jar on its class path. */
class JavaPageIT {
    private static final String HOST =
            """
            public class Host {
                public static void main(String[] args) {
                    io.margrave.api.MargraveJob.at(java.nio.file.Path.of("jobs/sample.yaml")).into(args[0]).run().orElseThrow();
                    org.slf4j.LoggerFactory.getLogger("host").info("the host still logs");
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theManualsProgramPrintsEachCallOfTheSampleAndNothingElse() throws Exception {
        String page = Files.readString(Path.of("docs/java.md"));
        int start = page.indexOf("```java\n") + "```java\n".length();
        String program = page.substring(start, page.indexOf("```", start));
        Path output = folder.resolve("out");

        String said = run("PrintCalls", program, "", output);

        assertThat(said.lines())
                .isNotEmpty()
                .containsExactlyElementsOf(new Day(output.resolve("2*"))
                        .select(
                                "concat_ws(' ', agreement_id, group_id, base_currency, call_amount::DECIMAL(18, 2), 'by', due_date)",
                                "exposures",
                                "WHERE call_amount <> 0 ORDER BY agreement_id, group_id"));
    }

    @Test
    void aHostWithoutALoggingConfigurationKeepsTheDefault() throws Exception {
        assertThat(run("Host", HOST, "", folder.resolve("out")).lines())
                .singleElement()
                .asString()
                .contains("the host still logs");
    }

    @Test
    void aHostsOwnConfigurationHolds() throws Exception {
        Files.writeString(
                folder.resolve("logback.xml"),
                """
                <configuration>
                  <appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>MINE %msg%n</pattern></encoder></appender>
                  <root level="INFO"><appender-ref ref="out"/></root>
                </configuration>
                """);

        assertThat(run("Host", HOST, File.pathSeparator + folder, folder.resolve("out")))
                .contains("MINE the host still logs", "MINE Executing step");
    }

    private String run(String name, String program, String moreClassPath, Path output) throws Exception {
        Path source = Files.writeString(folder.resolve(name + ".java"), program);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (Child child = new Child(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/margrave.jar" + moreClassPath,
                source.toString(),
                output.toString()))) {
            assertThat(child.exit()).as(child.said()).isZero();
            return child.said();
        }
    }
}
