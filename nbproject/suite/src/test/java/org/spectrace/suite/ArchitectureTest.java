package org.spectrace.suite;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;

class ArchitectureTest {
  private static final Path MODULES = Path.of(System.getProperty("spectrace.root"), "modules");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.spectrace");
  private static final String[] ANALYSES = {
    "org.spectrace.filters..", "org.spectrace.transforms..", "org.spectrace.attributes.."
  };
  private static final String[] SCREEN = {
    "javax.swing..", "java.awt..", "org.spectrace.desktop..", "org.jfree.."
  };

  @Test
  void coreKnowsNothingElse() {
    classes()
        .that()
        .resideInAPackage("org.spectrace.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.spectrace.core..",
            "java..",
            "jdk.incubator.vector",
            "org.openide.util",
            "org.jtransforms..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void noPackagesImportEachOther() {
    slices().matching("org.spectrace.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theShellAndTheModelKnowNoFeature() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.spectrace.desktop.workbench..",
            "org.spectrace.desktop.model",
            "org.spectrace.desktop.kit")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.spectrace.desktop..", "org.spectrace.wells..")
                .and(
                    resideOutsideOfPackages(
                        "org.spectrace.desktop.api..",
                        "org.spectrace.desktop.workbench..",
                        "org.spectrace.desktop.model",
                        "org.spectrace.desktop.kit")))
        .check(PRODUCT);
  }

  @Test
  void analysesKnowOnlyThemselvesAndAreKnownToNothing() {
    for (String family : ANALYSES) {
      slices()
          .matching(family.replace("..", ".(*).."))
          .should()
          .notDependOnEachOther()
          .allowEmptyShould(true)
          .check(PRODUCT);
      noClasses()
          .that()
          .resideOutsideOfPackage(family)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(family)
          .check(PRODUCT);
    }
  }

  @Test
  void computationNeverLoadsTheScreen() {
    List<Class<?>> steps =
        Steps.installed().all().stream().<Class<?>>map(Object::getClass).toList();
    assertThat(steps).isNotEmpty();
    noClasses()
        .that()
        .belongToAnyOf(steps.toArray(Class<?>[]::new))
        .or()
        .resideInAnyPackage(
            "org.spectrace.core..", "org.spectrace.formats..", "org.spectrace.models..")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("org.spectrace.desktop..")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(SCREEN)
        .check(PRODUCT);
  }

  @Test
  void theCommandDrawsWithoutSwing() {
    String figures = "org.spectrace.desktop.api.figure..";
    noClasses()
        .that()
        .resideInAnyPackage("org.spectrace.batch..", figures)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("javax.swing..", "org.jfree..", "org.spectrace.desktop..")
                .and(resideOutsideOfPackage(figures)))
        .check(PRODUCT);
  }

  @Test
  void onlyInterfacesAndLibrariesArePublic() throws IOException {
    for (Path pom : filesUnder(MODULES, "pom.xml")) {
      if (Files.readString(pom).contains("<publicPackage>")) {
        assertThat(MODULES.relativize(pom.getParent()).toString())
            .matches("core|figure|bodies|desktop/(api|model|kit)|wells/.*|libs/.*");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "desktop", "batch"})
  void noStepIsNamedIn(String part) throws IOException {
    // Steps called "amplitude" and "phase" are also plain words; the rest are not.
    List<String> ids =
        Steps.installed().all().stream()
            .map(Step::id)
            .filter(id -> !Set.of("amplitude", "phase").contains(id))
            .toList();
    for (Path source : filesUnder(MODULES.resolve(part), ".java")) {
      if (source.toString().contains("/src/main/")) {
        String code = Files.readString(source).replaceAll("(?s)/\\*.*?\\*/", "");
        ids.forEach(
            id ->
                assertThat(code)
                    .as("%s", source)
                    .doesNotContain("\"" + id + "\"", "\"" + id + " "));
      }
    }
  }

  private static List<Path> filesUnder(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(ending)
                      && !folder.relativize(file).toString().contains("target/"))
          .toList();
    }
  }
}
