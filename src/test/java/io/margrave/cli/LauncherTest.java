package io.margrave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real script in a made-up checkout, where Maven and Java are scripts that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN =
            """
            echo build >>"$CALLS"
            echo half >target/margrave.jar
            sleep "${BUILD_SECONDS:-0}"
            exit "${BUILD_EXIT:-0}"
            """;
    private static final String JAVA =
            """
            for argument; do
              case $argument in -XX:+PrintFlagsFinal) echo "${FLAGS:-}"; exit ;;
              -Xshare:dump) dumps=yes ;;
              -XX:SharedArchiveFile=*)
                [ -z "${dumps:-}" ] || { echo noise; echo classes >"${argument#*=}"; exit "${DUMP_EXIT:-0}"; } ;;
              -XX:DumpLoadedClassList=* | -XX:AOTCacheOutput=*)
                echo trial >>"$CALLS"; echo noise; echo classes >"${argument#*=}"; exit "${TRIAL_EXIT:-0}"
              esac
            done
            printf '%s\\n' "pid=$$" "charmap=$(locale charmap)" "$@"
            exit 3
            """;

    private final Map<String, String> environment = new HashMap<>();
    private Path folder;
    private Path home;

    @BeforeEach
    void checkOut(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        home = folder.resolve("my checkout");
        Files.createFile(Files.createDirectories(home.resolve("src/main")).resolve("A.java"));
        Files.createFile(home.resolve("pom.xml"));
        Files.copy(Path.of("margrave"), home.resolve("margrave"), COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("first link"), Path.of("my checkout/margrave"));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("first link"));
        script("my jdk/bin/java", JAVA);
        script("tools/mvn", MAVEN);
        environment.put("JAVA_HOME", folder.resolve("my jdk").toString());
        environment.put("PATH", folder.resolve("tools") + ":/usr/bin:/bin");
        environment.put("CALLS", Files.createFile(folder.resolve("calls")).toString());
    }

    private void script(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, folder.resolve("link").toString());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static List<String> output(Process process, int exitCode) throws IOException {
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(text).isEqualTo(exitCode);
        return text.lines().toList();
    }

    private List<String> launch(String... arguments) throws IOException {
        return output(start(arguments), 3);
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    @Test
    void becomesJavaWithTheArgumentsAsGivenAndAUtf8Locale() throws IOException {
        Process process = start("validate", "a b.yaml", "*", "");

        assertThat(output(process, 3))
                .contains("pid=" + process.pid(), "charmap=UTF-8", "-XX:+UseParallelGC")
                .endsWith(home + "/target/margrave.jar", Margrave.class.getName(), "validate", "a b.yaml", "*", "");
    }

    @Test
    void theUsersOptionsAndJarsArePassedOn() throws IOException {
        environment.put("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC *");
        environment.put("MARGRAVE_CLASSPATH", "/opt/my jars/*");

        assertThat(launch())
                .containsSequence("-Xmx1g", "-XX:+UseG1GC", "*")
                .contains(home + "/target/margrave.jar:/opt/my jars/*")
                .doesNotContain("-XX:+UseParallelGC");
    }

    @Test
    void theFlightRecorderIsSetUpOnlyIfItIsAskedFor() throws IOException {
        assertThat(launch()).contains("-Djfr.unsupported.vm=true");

        environment.put("JAVA_OPTS", "-XX:StartFlightRecording");
        assertThat(launch()).doesNotContain("-Djfr.unsupported.vm=true");
    }

    @Test
    void buildsOnlyWhenTheJarIsMissingOrStale() throws IOException {
        launch();
        launch();
        assertThat(calls()).hasSize(1);

        for (String older : List.of("pom.xml", "src/main/A.java", "target/margrave.jar")) {
            Files.setLastModifiedTime(home.resolve(older), FileTime.fromMillis(0));
        }
        Files.delete(home.resolve("src/main/A.java"));
        launch();
        assertThat(calls()).hasSize(2);
    }

    @Test
    void twoThatStartAtOnceBuildOnce() throws IOException {
        environment.put("BUILD_SECONDS", "0.3");
        for (Process process : List.of(start(), start())) {
            output(process, 3);
        }

        assertThat(calls()).containsExactly("build");
    }

    @Test
    void theJarOfABuildThatDidNotFinishIsNeverRun() throws IOException {
        environment.put("BUILD_EXIT", "137");
        assertThat(output(start(), 1)).last().asString().contains("the build failed");

        environment.remove("BUILD_EXIT");
        launch();
        assertThat(calls()).containsExactly("build", "build");
    }

    @Test
    void classDataIsMadeOnceAndSilentlyByTheFirstRun() throws IOException {
        assertThat(launch("status")).noneMatch(LauncherTest::sharesClasses);
        assertThat(launch("run")).anyMatch(LauncherTest::sharesClasses).doesNotContain("noise");
        launch("run");

        assertThat(launch("status")).anyMatch(LauncherTest::sharesClasses);
        assertThat(calls()).containsExactly("build", "trial");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TRIAL_EXIT", "DUMP_EXIT"})
    void classDataOfAKilledTrialIsNeverUsed(String killed) throws IOException {
        environment.put(killed, "137");
        assertThat(launch("run")).noneMatch(LauncherTest::sharesClasses);

        environment.remove(killed);
        assertThat(launch("run")).anyMatch(LauncherTest::sharesClasses);
    }

    @Test
    void classDataThatWasCutShortIsMadeAgain() throws IOException {
        String option = launch("run").stream()
                .filter(LauncherTest::sharesClasses)
                .findFirst()
                .orElseThrow();
        Files.writeString(Path.of(option.substring(option.indexOf('=') + 1)), "cla");

        assertThat(launch("status")).noneMatch(LauncherTest::sharesClasses);
        assertThat(launch("run")).contains(option);
        assertThat(calls()).containsExactly("build", "trial", "trial");
    }

    @Test
    void aJavaWithAnAheadOfTimeCacheUsesThat() throws IOException {
        environment.put("FLAGS", "ccstr AOTCacheOutput =");

        assertThat(launch("run"))
                .anyMatch(line -> line.startsWith("-XX:AOTCache="))
                .noneMatch(LauncherTest::sharesClasses);
    }

    @Test
    void aJavaThatCannotShareClassesIsAskedOnce() throws IOException {
        environment.put("TRIAL_EXIT", "1");
        launch("run");

        assertThat(launch("run")).noneMatch(LauncherTest::sharesClasses);
        assertThat(calls()).containsExactly("build", "trial");
    }

    @Test
    void runsWithoutACacheFolder() throws IOException {
        for (String cache : List.of("none", folder + "/calls/is a file")) {
            environment.put("MARGRAVE_CACHE", cache);
            assertThat(launch("run")).noneMatch(line -> sharesClasses(line) || line.contains("mkdir"));
        }
        assertThat(calls()).containsExactly("build");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws IOException {
        environment.put("JAVA_HOME", folder.toString());

        assertThat(output(start(), 2)).singleElement().asString().contains("has no bin/java");
    }

    private static boolean sharesClasses(String argument) {
        return argument.startsWith("-XX:SharedArchiveFile=");
    }
}
