package io.github.lcpsolver.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.github.lcpsolver.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.github.lcpsolver");

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "api.., api..",
        "core.., api.. core..",
        "io.., api.. io..",
        "roads.., api.. roads..",
        "core.extend, api api.plan api.problem core.extend",
        "core.rules.., api.. core.extend core.jit core.rules..",
        "core.rules.check, api.. core.extend core.rules.check",
        "core.evaluator.., api.. core.extend core.jit core.rules.. core.evaluator..",
        "core.search.., api.. core.extend core.jit core.random core.rules.. core.evaluator.. core.search..",
        "core.search.operators, api.problem core.extend core.search.operators",
        "cli, api api.plan api.problem api.simulation core io roads cli"
    })
    void dependenciesPointOneWay(String part, String allowed) {
        String[] packages =
                Stream.of(allowed.split(" ", -1)).map(name -> ROOT + name).toArray(String[]::new);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(ROOT + part)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(ROOT + ".")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
                .check(CLASSES);
    }

    @Test
    void theCoreTouchesNoFileNetworkOrConsole() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(ROOT + "api..", ROOT + "core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }
}
