package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code spectrace horizon} on synthetic models. */
class HorizonVerbIT {
  @TempDir Path folder;
  private CommandRunner command;

  @BeforeEach
  void makeCube() throws Exception {
    command = new InProcess(folder);
    command.succeed("synth channel -o cube.sgy");
  }

  /** Picks on the first 12 inlines and crosslines, but for NaN. */
  private void write(String name, DoubleBinaryOperator time) throws IOException {
    List<String> lines = new ArrayList<>(List.of("inline,crossline,z"));
    for (int cell = 0; cell < 144; cell++) {
      double z = time.applyAsDouble(1 + cell / 12, 1 + cell % 12);
      if (!Double.isNaN(z)) {
        lines.add((1 + cell / 12) + "," + (1 + cell % 12) + "," + z);
      }
    }
    Files.write(folder.resolve(name), lines);
  }

  private void assertHolds(String name, DoubleBinaryOperator value, double tolerance)
      throws IOException {
    assertThat(Files.readAllLines(folder.resolve(name)).stream().skip(1))
        .hasSize(144)
        .allSatisfy(
            line -> {
              double[] row = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
              assertThat(row[row.length - 1])
                  .isCloseTo(value.applyAsDouble(row[0], row[1]), within(tolerance));
            });
  }

  @Test
  void fillsSmoothsAndSubtracts() throws Exception {
    DoubleBinaryOperator plane = (inline, crossline) -> 97 + inline / 4 + crossline / 8;
    write(
        "holed.csv",
        (inline, crossline) ->
            Math.hypot(inline - 6, crossline - 7) < 4
                ? Double.NaN
                : plane.applyAsDouble(inline, crossline));
    write("upper.csv", (inline, crossline) -> 60 + inline);
    String edit = "horizon holed.csv --survey cube.sgy --smooth 2 --fill";
    command.succeed(edit + " -o plane.csv");
    assertHolds("plane.csv", plane, 1e-6);
    command.succeed(edit + " --minus upper.csv -o isochron.csv");
    assertHolds(
        "isochron.csv",
        (inline, crossline) -> plane.applyAsDouble(inline, crossline) - 60 - inline,
        1e-6);
    command.succeed(
        "run cube.sgy -o map.csv --horizon upper.csv --horizon-base plane.csv isochron");
    assertHolds(
        "map.csv",
        (inline, crossline) -> plane.applyAsDouble(inline, crossline) - 60 - inline,
        1e-4);
  }

  /** The model has a peak at 900 ms and a trough at 1800 ms. */
  @ParameterizedTest
  @CsvSource({"peak,900", "trough,1800"})
  void snapsAfterItHasFilled(String event, int time) throws Exception {
    command.succeed("synth flat -o flat.sgy");
    Files.write(
        folder.resolve("ends.csv"), List.of("cdp,z", "1," + (time - 7), "100," + (time + 6)));
    command.succeed("horizon ends.csv --survey flat.sgy -o all.csv --snap " + event + " --fill");
    assertThat(Files.readAllLines(folder.resolve("all.csv")).stream().skip(1))
        .hasSize(100)
        .allSatisfy(
            line ->
                assertThat(Double.parseDouble(line.split(",")[4])).isCloseTo(time, within(0.05)));
  }

  @Test
  void refusesBadRequestsAndWritesNothing() throws Exception {
    write("left.csv", (inline, crossline) -> crossline < 6 ? 100 : Double.NaN);
    write("right.csv", (inline, crossline) -> crossline > 6 ? 120 : Double.NaN);
    Map<String, String> refusals =
        Map.of(
            "-o out.csv --fill", "No survey was given",
            "--survey cube.sgy", "No output was given",
            "--survey cube.sgy -o out.csv --snap crest", "--snap takes",
            "--survey cube.sgy -o out.csv --smooth -1", "--smooth takes",
            "--survey cube.sgy -o out.csv --minus right.csv", "no trace in common",
            "--survey cube.sgy -o right.csv --minus right.csv --overwrite", "is the input");
    for (var refusal : refusals.entrySet()) {
      Launcher.Result result = command.run("horizon left.csv " + refusal.getKey());
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains(refusal.getValue()).hasLineCount(1);
    }
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }
}
