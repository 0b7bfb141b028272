package io.margrave;

import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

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
            "storage",
            "input",
            "output",
            "report",
            "synthetic",
            "batch",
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

    @Test
    void theInputPackagesFormNoCircle() {
        slices().matching("io.margrave.input.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everythingDownToMarginIsPlainJavaWithNoInputOrOutput() {
        classes()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("margin") + 1)))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "io.margrave..",
                                "java.lang..",
                                "java.math..",
                                "java.time..",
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
    void onlyTheJobAndTheCommandsUseSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("batch", "cli")))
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
