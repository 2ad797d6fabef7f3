package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.suite.driver.DriverModule;

/** Modules that are broken or switched off are named, and stop only their own analyses. */
class FaultyModulesIT {
  private static final Path SAMPLE =
      Path.of(System.getProperty("spectrace.home"), "samples/sample.sgy");
  private static final String INSTALL_SOUND = "'spectrace modules install com.acme.sound'";

  @TempDir static Path folder;
  private static Path user;
  private static Launcher command;
  private static String run;

  @BeforeAll
  static void buildModules() throws IOException {
    user = folder.resolve("user");
    BrokenModules.installIn(user, folder.resolve("sources"));
    command = new Launcher(folder, Map.of("SPECTRACE_USERDIR", user.toString()));
    run = "run " + Launcher.quoted(SAMPLE) + " -o ";
  }

  @Test
  void aRunWarnsOfModulesThatFailToLoadAndGivesTheUsualBytes() throws Exception {
    Launcher.Result result = command.run(run + "with.sgy envelope");
    assertThat(result.exit()).isZero();
    assertThat(result.err().lines())
        .allMatch(line -> line.startsWith("Warning: The module com.acme."));
    BrokenModules.UNLOADABLE.forEach(
        name -> assertThat(result.err()).contains("com.acme." + name + " failed to load"));
    assertThat(result.err())
        .contains(
            "fault in constructor",
            "fault in initialiser",
            "is taken by org.spectrace.attributes.envelope");

    new Launcher(folder).succeed(run + "without.sgy envelope");
    assertThat(folder.resolve("with.sgy")).hasSameBinaryContentAs(folder.resolve("without.sgy"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "worker", "linkage"})
  void aStepThatFailsAtWorkIsNamedAndWritesNothing(String name) throws Exception {
    Launcher.Result result = command.run(run + "failed.sgy " + name);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err().lines().filter(line -> !line.startsWith("Warning: ")))
        .singleElement()
        .asString()
        .contains("of the module com.acme." + name + " failed");
    assertThat(folder.resolve("failed.sgy")).doesNotExist();
  }

  @Test
  void aRecipeNamesTheThirdPartyModuleThatItNeeds() throws Exception {
    assertThat(command.run(run + "sound.sgy --save-recipe acme.recipe sound --gain 3").exit())
        .isZero();
    Launcher.Result elsewhere = new Launcher(folder).run(run + "no.sgy --recipe acme.recipe");
    assertThat(elsewhere.exit()).isEqualTo(2);
    assertThat(elsewhere.err()).hasLineCount(1).contains(INSTALL_SOUND);
  }

  @Test
  void theDesktopWorksAmongBrokenModulesAndWithNoTransform() throws Exception {
    Path own = folder.resolve("desktop");
    BrokenModules.installIn(own, folder.resolve("sources"));
    DriverModule.writeStatus(own, "com.acme.sound", false);
    Steps steps = Steps.installed();
    for (Step step : steps.all()) {
      if (step instanceof Transform) {
        DriverModule.writeStatus(own, steps.moduleOf(step.id()).orElseThrow(), false);
      }
    }
    try (RunningDesktop desktop = new RunningDesktop(own, SAMPLE.toString())) {
      String faults = desktop.dismiss();
      BrokenModules.UNLOADABLE.forEach(
          name -> assertThat(faults).contains("com.acme." + name + " failed to load"));
      assertThat(faults).contains("com.acme.ui failed to load");
      failuresAreNamed(desktop);
      noTransformIsExplained(desktop);
      aTabWaitsForItsModule(
          desktop, new Launcher(folder, Map.of("SPECTRACE_USERDIR", own.toString())));
    }
  }

  private static void failuresAreNamed(RunningDesktop desktop) throws IOException {
    for (String name : List.of("action", "plan", "worker", "results")) {
      desktop.menu("Analysis", "Acme " + name);
      assertThat(desktop.dismiss())
          .contains("module com.acme." + name + " failed", "fault in " + name);
    }
    for (String name : List.of("viewer", "show")) {
      desktop.menu("Analysis", "Acme " + name);
      desktop.note("notice", "module com.acme." + name + " failed");
    }
    desktop.menu("Analysis", "Acme panel");
    desktop.note("panel notice", "module com.acme.panel failed");
    double[] trace = desktop.trace("Acme panel", 5);
    desktop.menu("Analysis", "Acme ui");
    assertThat(desktop.trace("Acme ui", 5)).containsExactly(trace);
    desktop.menu("Analysis", "Envelope");
    assertThat(desktop.trace("Envelope", 5)).hasSameSizeAs(trace);
  }

  private static void noTransformIsExplained(RunningDesktop desktop) throws IOException {
    desktop.click("Envelope");
    desktop.menu("Analysis", "Peak Frequency");
    assertThat(desktop.dismiss()).contains("needs a transform that is not installed");
    desktop.menu("File", "Open Example", "Layers");
    desktop.note("notice", "'spectrace modules install org.spectrace.transforms.stft'");
  }

  private static void aTabWaitsForItsModule(RunningDesktop desktop, Launcher beside)
      throws Exception {
    String text = "spectrace-recipe 1\nsound --gain 3\n@module sound com.acme.sound\n";
    desktop.menu("File", "Open Recipe…");
    desktop.choose(Files.writeString(folder.resolve("given.recipe"), text));
    desktop.note("notice", INSTALL_SOUND);

    Path recipe = folder.resolve("saved.recipe");
    Path workspace = folder.resolve("saved.spectrace");
    desktop.menu("File", "Save Recipe…");
    desktop.choose(recipe);
    desktop.menu("File", "Save Workspace…");
    desktop.choose(workspace);
    RunningDesktop.await(() -> Files.exists(recipe) && Files.exists(workspace));
    assertThat(recipe).hasContent(text);
    assertThat(workspace).content().contains("\"sound --gain 3\"", "\"sound\": \"com.acme.sound\"");

    Launcher.Result installed = beside.run("modules install com.acme.sound");
    assertThat(installed.exit()).as(installed.err()).isZero();
    desktop.send("frequency", "text", "sound --gain", "3");
    assertThat(desktop.trace("Acme sound", 5)).isNotEmpty();
  }
}
