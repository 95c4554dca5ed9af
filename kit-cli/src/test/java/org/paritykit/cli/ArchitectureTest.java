package org.paritykit.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Sources;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses KIT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.paritykit");

  @Test
  void modulesDependOnlyOnThoseThatTheTableNames() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : Sources.LIBRARIES) {
      modules = modules.layer(module).definedBy("org.paritykit." + module + "..");
    }
    modules = modules.layer("cli").definedBy("org.paritykit.cli..");
    modules = modules.whereLayer("model").mayNotAccessAnyLayer();
    modules = modules.whereLayer("justify").mayOnlyAccessLayers("model");
    modules = modules.whereLayer("algorithms").mayOnlyAccessLayers("model", "justify");
    modules = modules.whereLayer("mucalc").mayOnlyAccessLayers("model");
    modules = modules.whereLayer("bes").mayOnlyAccessLayers("model");
    modules.ensureAllClassesAreContainedInArchitecture().check(KIT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.paritykit.(**)").should().beFreeOfCycles().check(KIT);
  }

  @Test
  void theCommandLineUsesOnlyWhatEveryUserMay() {
    String[] exported = Sources.exportedPackages().toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.paritykit.cli..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.paritykit..")
                .and(DescribedPredicate.not(resideInAPackage("org.paritykit.cli..")))
                .and(DescribedPredicate.not(resideInAPackage("org.paritykit.model.text")))
                .and(DescribedPredicate.not(resideInAnyPackage(exported))))
        .check(KIT);
  }

  @Test
  void librariesPrintNothing() {
    noLibrary().should(ACCESS_STANDARD_STREAMS).orShould(USE_JAVA_UTIL_LOGGING).check(KIT);
    noLibrary().should().dependOnClassesThat().resideInAPackage("picocli..").check(KIT);
  }

  @Test
  void librariesNeverExit() {
    noLibrary()
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(KIT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            KIT.stream()
                .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                .map(type -> type.getPackageName())
                .distinct())
        .isEmpty();
  }

  private static GivenClassesConjunction noLibrary() {
    return noClasses().that().resideOutsideOfPackage("org.paritykit.cli..");
  }
}
