package io.margrave;

import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.margrave.margin.MarginCalculator;
import io.margrave.valuation.Valuer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "basics",
            "market",
            "trade",
            "payment",
            "valuation",
            "calibration",
            "margin",
            "csa",
            "collateral",
            "control",
            "risk",
            "storage",
            "input",
            "output",
            "engine",
            "report",
            "synthetic",
            "batch",
            "api",
            "cli");

    /** Summed values are written to a stream that the caller brings; nothing here opens one. */
    private static final String NO_DEVICE = "java\\.io\\.(DataInput|DataOutput|IOException|Serializable)";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.margrave");

    @Test
    void everyClassIsInAPackageThatHasItsPlace() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"input", "output", "batch"})
    void theFoldersOfAPackageFormNoCircle(String name) {
        slices().matching("io.margrave." + name + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheEngineValuesTheBookAndCalculatesItsCalls() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("input", "output", "report", "batch", "cli")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Valuer.class, MarginCalculator.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.margrave.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFolderCanBeTakenInAtAGlance() {
        Map<String, Long> sizes = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        // Released types stay where they are.
        sizes.keySet().removeAll(List.of("io.margrave.margin", "io.margrave.basics", "io.margrave.trade"));
        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(35));
    }

    @Test
    void theManualListsThePackagesInTheirOrder() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/architecture.md")).stream()
                        .filter(line -> line.matches("\\| `[a-z]+` .*"))
                        .map(line -> line.split("`", -1)[1]))
                .containsExactlyElementsOf(ORDER);
    }

    @Test
    void everythingAboveStorageIsPlainJavaWithNoInputOrOutput() {
        classes()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("storage"))))
                // It reads a table that is part of the program.
                .and()
                .doNotHaveSimpleName("CalendarCorrections")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "io.margrave..",
                                "java.lang..",
                                "java.math..",
                                "java.time..",
                                "java.text..",
                                "java.util..",
                                "java.nio.charset..",
                                "java.security..",
                                "org.jspecify..",
                                "com.google.common.collect..",
                                "com.opengamma.strata.basics..",
                                "com.opengamma.strata.data..",
                                "com.opengamma.strata.market..",
                                "com.opengamma.strata.math..",
                                "com.opengamma.strata.collect.array..",
                                "com.opengamma.strata.collect.timeseries..",
                                "com.opengamma.strata.collect.named..",
                                "com.opengamma.strata.pricer..",
                                "com.opengamma.strata.product..")
                        .or(nameMatching(NO_DEVICE)))
                .check(PRODUCT);
    }

    @Test
    void onlyTheJobUsesSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("batch")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(PRODUCT);
    }

    /** Registering an event on one thread deadlocks with its first use on another. */
    @Test
    void theFlightRecorderIsLeftToSpringBatch() {
        noClasses().should().dependOnClassesThat().resideInAPackage("jdk.jfr..").check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "io.margrave." + name + "..").toArray(String[]::new);
    }
}
