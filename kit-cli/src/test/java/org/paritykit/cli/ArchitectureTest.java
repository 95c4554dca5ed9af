package org.paritykit.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Sources;
import org.paritykit.model.Internal;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.StrongComponents;

/** The rules of docs/development.md. */
class ArchitectureTest {
  private static final JavaClasses KIT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.paritykit");

  private static final DescribedPredicate<JavaClass> EXPORTED =
      resideInAnyPackage(Sources.exportedPackages().toArray(String[]::new));

  /** The classes of the libraries that users cannot see. */
  private static final DescribedPredicate<JavaClass> UNEXPORTED =
      resideInAPackage("org.paritykit..")
          .and(not(resideInAPackage("org.paritykit.cli..")))
          .and(not(EXPORTED));

  @Test
  void modulesDependOnlyOnThoseThatTheTableNames() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : Sources.LIBRARIES) {
      modules = modules.layer(module).definedBy(classesOf(module));
    }
    modules = modules.layer("cli").definedBy("org.paritykit.cli..");
    modules = modules.whereLayer("model").mayNotAccessAnyLayer();
    modules = modules.whereLayer("justify").mayOnlyAccessLayers("model");
    modules = modules.whereLayer("algorithms").mayOnlyAccessLayers("model", "justify");
    modules = modules.whereLayer("data").mayOnlyAccessLayers("model");
    modules = modules.whereLayer("process").mayOnlyAccessLayers("model", "data");
    modules = modules.whereLayer("lts").mayOnlyAccessLayers("model", "data", "process");
    modules = modules.whereLayer("diagram").mayOnlyAccessLayers("model");
    modules = modules.whereLayer("symbolic").mayOnlyAccessLayers("model", "diagram");
    modules = modules.whereLayer("temporal").mayOnlyAccessLayers("model", "diagram");
    modules =
        modules
            .whereLayer("mucalc")
            .mayOnlyAccessLayers(
                "model", "data", "process", "lts", "diagram", "symbolic", "temporal");
    modules = modules.whereLayer("bes").mayOnlyAccessLayers("model", "data", "diagram", "symbolic");
    modules = modules.whereLayer("synthesis").mayOnlyAccessLayers("model", "diagram", "temporal");
    modules = modules.whereLayer("view").mayOnlyAccessLayers("model", "process", "lts", "mucalc");
    modules.ensureAllClassesAreContainedInArchitecture().check(KIT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.paritykit.(**)").should().beFreeOfCycles().check(KIT);
  }

  /** It checks and solves as every user would. */
  @Test
  void theCommandLineUsesInternalsOnlyForFilesWalksThreadsAndProgress() {
    DescribedPredicate<JavaClass> allowed =
        resideInAnyPackage(
            "org.paritykit.*.files",
            "org.paritykit.lts.walk",
            "org.paritykit.model.frontend",
            "org.paritykit.model.io..",
            "org.paritykit.model.parallel",
            "org.paritykit.model.progress");
    noClasses()
        .that()
        .resideInAPackage("org.paritykit.cli..")
        .should()
        .dependOnClassesThat(UNEXPORTED.and(not(allowed)))
        .check(KIT);
  }

  @Test
  void nothingIsOpenedByReflection() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(MethodHandles.class)
        .check(KIT);
  }

  @Test
  void aPublicSignatureNamesAnUnexportedTypeExactlyIfItIsMarkedInternal() {
    for (JavaClass type : KIT.that(EXPORTED.and(modifier(PUBLIC)))) {
      for (JavaMember member : type.getMembers()) {
        boolean isVisible =
            member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED);
        assertThat(member.isAnnotatedWith(Internal.class))
            .as("whether %s is marked", member.getFullName())
            .isEqualTo(isVisible && member.getAllInvolvedRawTypes().stream().anyMatch(UNEXPORTED));
      }
    }
  }

  @Test
  void internalMethodsAreLeftOutOfTheJavadoc() throws IOException {
    for (String module : Sources.LIBRARIES) {
      try (Stream<Path> files = Files.walk(Sources.moduleInfo(module).getParent())) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Sources.read(file))
              .as("%s", file)
              .doesNotContainPattern("(?<!@hidden\n   \\*/)\n  @Internal\n");
        }
      }
    }
  }

  /** Of kit-model's graph package it reads the arrays, and runs nothing that a solver relies on. */
  @Test
  void theVerifierHasItsOwnGraphAlgorithms() {
    noClasses()
        .that()
        .resideInAPackage("org.paritykit.model.verify")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(StrongComponents.class)
        .orShould()
        .callMethod(Arena.class, "hasEdge", int.class, int.class)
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

  /** Goes by where the sources lie, since a released package keeps its name when it moves. */
  private static DescribedPredicate<JavaClass> classesOf(String module) {
    return resideInAnyPackage(Sources.packages(module).toArray(String[]::new));
  }

  private static GivenClassesConjunction noLibrary() {
    return noClasses().that().resideOutsideOfPackage("org.paritykit.cli..");
  }
}
