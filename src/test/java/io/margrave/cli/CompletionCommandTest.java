package io.margrave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.report.Desk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class CompletionCommandTest {

    @ParameterizedTest
    @CsvSource({
        "margrave recon, reconcile",
        "margrave run job.yaml --rer, --rerun",
        "margrave explain --ag, --agreement"
    })
    void bashCompletesWithIt(String typed, String completion, @TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("completion"), Desk.execute("completion").out());
        String tab = "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_margrave; echo \"${COMPREPLY[@]}\"";

        Process bash = new ProcessBuilder("bash", "-c", tab, script.toString(), typed).start();

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualToIgnoringWhitespace(completion);
    }
}
