package io.margrave.basics;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.margrave.basics.code.Code;
import io.margrave.output.table.RejectsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CodesTest {
    private static final Path PAGE = Path.of("docs/codes.md");
    private static final String INTRODUCTION =
            """
            # Codes

            Each problem, reject and warning has a code, which stays the same from release to release. The `rejects` table
            holds it in `code`. The message beside it names the file, the line, the value at fault and the remedy.
            """;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.margrave");

    private static Map<String, List<Code>> bySubject() {
        Map<String, List<Code>> codes = new TreeMap<>();
        for (JavaClass type : PRODUCT.get(Code.class).getSubclasses()) {
            codes.put(type.getSimpleName().replace("Code", ""), List.of((Code[])
                    type.reflect().getEnumConstants()));
        }
        return codes;
    }

    /** To write the page again: {@code REWRITE=1 mvn test -Dtest=CodesTest}. */
    @Test
    void theManualListsEveryCodeAsItIsDeclared() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        bySubject().forEach((subject, codes) -> {
            page.append("\n## ").append(subject).append("\n\n| Code | Means |\n|---|---|\n");
            codes.forEach(code ->
                    page.append("| `" + code.name() + "` | " + code.meaning().replace("|", "\\|") + " |\n"));
        });
        if (System.getenv("REWRITE") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).hasContent(page.toString());
    }

    @Test
    void eachIsDeclaredOnce() {
        assertThat(bySubject().values().stream().flatMap(List::stream).map(Code::name))
                .doesNotHaveDuplicates();
    }

    /** The forms that take a text are released, and serve for codes that come back from a file. */
    @Test
    void noneIsMadeUpWhereItIsUsed() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Refusal.class, Problem.class, Warnings.class, RejectsTable.class)
                .should()
                .callConstructor(Refusal.class, String.class, String.class)
                .orShould()
                .callConstructor(Refusal.class, String.class, String.class, String.class)
                .orShould()
                .callConstructor(Problem.class, String.class, long.class, String.class, String.class, String.class)
                .orShould()
                .callMethod(Problem.class, "inFile", String.class, String.class, String.class)
                .orShould()
                .callMethod(Warnings.class, "add", String.class, String.class)
                .check(PRODUCT);
    }
}
