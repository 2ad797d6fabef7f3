package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** Without any one analysis module the rest work, and a chain that needs it names it. */
class LeaveOneOutIT {
  @TempDir static Path folder;
  private static Map<String, String> modules;
  private static String run;
  private static String horizons;

  @BeforeAll
  static void listModulesAndMakeALine() throws Exception {
    Path sample = Path.of(System.getProperty("spectrace.home"), "samples/sample.sgy");
    String line = Launcher.quoted(folder.resolve("line.sgy"));
    try (Application whole = new Application()) {
      modules = whole.modulesByStep();
      Launcher.Result cropped =
          whole.run(
              "run "
                  + Launcher.quoted(sample)
                  + " -o "
                  + line
                  + " --crosslines 100:102 --time 200:600");
      assertThat(cropped.exit()).as(cropped.err()).isZero();
    }
    run = "run " + line + " -o ";
    String picks = "trace,z\n1,360\n2,360\n3,360\n";
    horizons =
        " --horizon "
            + Launcher.quoted(Files.writeString(folder.resolve("top.csv"), picks))
            + " --horizon-base "
            + Launcher.quoted(
                Files.writeString(folder.resolve("base.csv"), picks.replace("360", "420")));
  }

  static Stream<String> analysisModules() {
    return modules.values().stream().distinct();
  }

  @ParameterizedTest
  @MethodSource("analysisModules")
  void theSuiteWorksWithout(String module) throws Exception {
    Map<String, String> others = new HashMap<>(modules);
    others.values().removeIf(module::equals);
    try (Application application = new Application(module)) {
      assertThat(application.modulesByStep()).isEqualTo(others);
      for (String chain : chainsThatUseAll(others.keySet())) {
        Path out = Files.createTempDirectory(folder, "out");
        Launcher.Result result = application.run(run + Launcher.quoted(out) + " " + chain);
        assertThat(result.exit()).as("%s: %s", chain, result.err()).isZero();
        assertThat(out).isNotEmptyDirectory();
      }
      Path map = Files.createTempDirectory(folder, "out").resolve("map.csv");
      Launcher.Result mapped =
          application.run(
              run + Launcher.quoted(map) + horizons + " " + mapAttributes(others.keySet()));
      assertThat(mapped.exit()).as(mapped.err()).isZero();
      assertThat(map).isNotEmptyFile();
      for (String id : modules.keySet()) {
        if (!others.containsKey(id)) {
          Launcher.Result refused =
              application.run(
                  run + Launcher.quoted(folder.resolve("no.sgy")) + " " + id + " --option 1");
          assertThat(refused.exit()).isEqualTo(2);
          assertThat(refused.err())
              .hasLineCount(1)
              .contains("'spectrace modules install " + module + "'");
        }
      }
    }
  }

  private static String mapAttributes(Set<String> ids) {
    return ids.stream()
        .filter(id -> Steps.installed().get(id) instanceof MapAttribute)
        .collect(Collectors.joining(" "));
  }

  /** Every step that gives traces is in at least one. */
  private static List<String> chainsThatUseAll(Set<String> ids) {
    Steps steps =
        Steps.of(
            Steps.installed().all().stream()
                .filter(step -> ids.contains(step.id()))
                .toArray(Step[]::new));
    Map<String, Set<String>> byTransform = new TreeMap<>();
    List<String> filters = new ArrayList<>();
    List<String> onTraces = new ArrayList<>();
    for (Step step : steps.all()) {
      if (step instanceof SpectralAttribute attribute) {
        List<Transform> fitting = steps.transformsFor(attribute);
        fitting.forEach(
            transform -> byTransform.putIfAbsent(transform.id(), new HashSet<>(Set.of(step.id()))));
        fitting.stream().limit(1).forEach(usual -> byTransform.get(usual.id()).add(step.id()));
      } else if (!(step instanceof Transform || step instanceof MapAttribute)) {
        (step instanceof Filter ? filters : onTraces).add(step.id());
      }
    }
    List<String> chains =
        new ArrayList<>(List.of(String.join(" ", filters) + " " + String.join(" ", onTraces)));
    byTransform.forEach(
        (transform, attributes) -> chains.add(transform + " " + String.join(" ", attributes)));
    return chains;
  }
}
