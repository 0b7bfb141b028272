package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.UnusableInput;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HadoopLocationTest extends LocationContract {
    @Override
    Location emptyFolder() {
        return MockObjectStore.newBucket();
    }

    @Test
    void allButHdfsCountAsObjectStores() throws IOException {
        assertThat(root.renamesAtomically()).isFalse();
    }

    @Test
    void anAbsolutePathStaysOnItsFileSystem() {
        assertThat(Location.of("mockstore://b:8020/jobs").resolve("/data/11:00@desk.csv"))
                .hasToString("mockstore://b:8020/data/11:00@desk.csv");
        assertThat(Location.of("mockstore://b:8020/data/11:00@desk.csv").name()).isEqualTo("11:00@desk.csv");
        assertThat(Location.of("mockstore:///out")).hasToString("mockstore:///out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mockstore://key:hunter2@bucket/out", "mockstore://key:hunter2/with+slash@bucket/out"})
    void aPasswordIsRefusedWithoutBeingRepeated(String uri) {
        assertThatThrownBy(() -> Location.of(uri))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("password")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anUnknownSchemeIsNamedWithTheRemedy() {
        assertThatThrownBy(() -> Location.of("nosuchstore://bucket/out").exists())
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("no client for nosuchstore://")
                .hasMessageContaining("MARGRAVE_CLASSPATH");
    }
}
