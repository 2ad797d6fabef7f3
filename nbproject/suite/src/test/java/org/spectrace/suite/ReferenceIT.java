package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;

/** What is written about the steps agrees with their declarations. */
class ReferenceIT {
  private static final Path ROOT = Path.of(System.getProperty("spectrace.root"));
  private static final String STALE = "%s is stale; run nbproject/reference and commit the result";

  @Test
  void theReferenceAndTheIndexAreUpToDate() throws Exception {
    try (Application application = new Application()) {
      String reference = Files.readString(ROOT.resolve("docs/reference.md"));
      assertThat(reference)
          .as(STALE, "docs/reference.md")
          .isEqualToNormalizingNewlines(application.run("list --markdown").out());
      for (Step step : Steps.installed().all()) {
        String section = reference.split("\n## " + step.id() + "\n")[1].split("\n## ")[0];
        step.parameters().forEach(option -> assertThat(section).contains("| `" + option + "` |"));
      }

      Properties index = new Properties();
      try (Reader reader =
          Files.newBufferedReader(
              ROOT.resolve("nbproject/suite/src/main/app/etc/steps.properties"))) {
        index.load(reader);
      }
      assertThat(index.remove("spectrace.steps.version")).isEqualTo("1");
      assertThat(index).as(STALE, "etc/steps.properties").isEqualTo(application.modulesByStep());
    }
  }

  @Test
  void pluginsListsEachAnalysisUnderItsMenuHeading() throws IOException {
    Steps steps = Steps.installed();
    for (Step step : steps.all()) {
      try (JarFile jar =
          new JarFile(Application.jarOf(steps.moduleOf(step.id()).orElseThrow()).toFile())) {
        Attributes manifest = jar.getManifest().getMainAttributes();
        assertThat(manifest.getValue("OpenIDE-Module-Display-Category"))
            .as("module.category in the POM of %s", step.id())
            .isEqualTo(step.declaration().category());
      }
    }
  }
}
