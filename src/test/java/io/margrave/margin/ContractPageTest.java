package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/contract.md to the code. */
class ContractPageTest {
    private static final Pattern CLASS_NAME = Pattern.compile("`([A-Z][a-z]\\w*)`");

    private static List<String> namedOnThePage() throws IOException {
        return CLASS_NAME
                .matcher(Files.readString(Path.of("docs/contract.md")))
                .results()
                .map(name -> name.group(1))
                .distinct()
                .toList();
    }

    private static List<Path> sources(String root) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(root))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static String className(Path source) {
        return source.getFileName().toString().replace(".java", "");
    }

    @Test
    void everyClassAndTestThatItNamesExists() throws IOException {
        List<String> missing = new ArrayList<>(namedOnThePage());
        assertThat(missing).contains("NetExposure", "NetExposureTest");

        sources("src/main/java").forEach(source -> missing.remove(className(source)));
        sources("src/test/java").stream()
                .map(ContractPageTest::className)
                .filter(name -> name.endsWith("Test") || name.endsWith("IT"))
                .forEach(missing::remove);

        assertThat(missing).isEmpty();
    }

    @Test
    void itNamesEveryClassThatMarksAReadingOrAnAssumption() throws IOException {
        List<String> marked = new ArrayList<>();
        for (Path source : sources("src/main/java")) {
            String code = Files.readString(source);
            if (code.contains("[reading]") || code.contains("[assumed]")) {
                marked.add(className(source));
            }
        }

        assertThat(marked).isNotEmpty().isSubsetOf(namedOnThePage());
    }
}
