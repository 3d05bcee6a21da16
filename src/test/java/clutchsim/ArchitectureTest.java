package clutchsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import clutchsim.internal.Internal;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("clutchsim");

    @ParameterizedTest
    @CsvSource({
        "units,    ''",
        "model,    units",
        "input,    units",
        "scenario, units model input",
        "solver,   units model",
        "analysis, units model solver",
        "study,    units model input scenario solver analysis",
        "report,   units model input scenario solver analysis study"
    })
    void dataFlowsOneWay(String layer, String below) {
        Stream<String> own = Arrays.stream(
                        (layer + " internal " + below).strip().split(" ", -1))
                .map(name -> "clutchsim." + name + "..");
        classes()
                .that()
                .resideInAPackage("clutchsim." + layer + "..")
                .should()
                .onlyDependOnClassesThat(com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage(
                                own.toArray(String[]::new))
                        .or(com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage(
                                "clutchsim..")))
                .check(SOURCE);
    }

    @Test
    void theSolverKnowsNoConcretePartAndNoFile() {
        noClasses()
                .that()
                .resideInAPackage("clutchsim.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..model.motor..",
                        "..model.load..",
                        "..model.actuator..",
                        "..model.friction..",
                        "..model.transmission..",
                        "java.nio.file..")
                .check(SOURCE);
    }

    @Test
    void theModelKnowsNoYamlNoIntegratorAndNoFile() {
        noClasses()
                .that()
                .resideInAPackage("clutchsim.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.snakeyaml..", "org.hipparchus..", "java.nio.file..")
                .check(SOURCE);
    }

    @Test
    void theCommandLineSimulatesThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("clutchsim.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..model..", "..solver..", "..analysis..", "..study..", "..scenario..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullCheckedAndAllButTheRootAreMarkedInternal() {
        SOURCE.stream().map(type -> type.getPackage()).distinct().forEach(pack -> {
            assertThat(pack.isAnnotatedWith(NullMarked.class))
                    .as(pack.getName())
                    .isTrue();
            assertThat(pack.isAnnotatedWith(Internal.class))
                    .as(pack.getName())
                    .isEqualTo(!pack.getName().equals("clutchsim"));
        });
    }
}
