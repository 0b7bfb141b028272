package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObjectStoreRunTest {
    @Test
    void theSampleRunsOnAnObjectStore(@TempDir Path local) throws Exception {
        RemoteSample.runAndRerun(MockObjectStore.newBucket(), local, (exitCode, arguments) -> {
            StringWriter said = new StringWriter();
            PrintWriter out = new PrintWriter(said);
            assertThat(Margrave.execute(out, out, arguments)).as("%s", said).isEqualTo(exitCode);
            return said.toString();
        });
    }
}
