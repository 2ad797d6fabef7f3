package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command along horizons on a line of 25 Hz cosines, whose values are known everywhere. */
class HorizonIT {
  private static final double HERTZ = 25;

  @TempDir Path folder;
  private CommandRunner command;

  /** On a sample, and a sample deeper on each trace. */
  private static double top(int cdp) {
    return 400 + 4 * cdp;
  }

  private static double cosine(double time) {
    return Math.cos(2 * Math.PI * HERTZ * time / 1000);
  }

  private static DoubleStream samples(double from, int count) {
    return IntStream.range(0, count).mapToDouble(i -> cosine(from + 4 * i));
  }

  @BeforeEach
  void writeTheLineAndItsHorizons() throws IOException {
    command = new InProcess(folder);
    Files.write(folder.resolve("line.sgy"), Tones.bytes(trace -> HERTZ));
    StringBuilder top = new StringBuilder("CDP TWT\n");
    StringBuilder base = new StringBuilder(top);
    for (int cdp = 1; cdp <= Tones.TRACES; cdp++) {
      top.append(cdp + " " + top(cdp) + "\n");
      base.append(cdp + " " + (top(cdp) + 8 * cdp) + "\n");
    }
    Files.writeString(folder.resolve("top.txt"), top);
    Files.writeString(folder.resolve("base.txt"), base);
  }

  private List<String> map(String options) throws IOException, InterruptedException {
    command.succeed("run line.sgy -o map.csv --overwrite --horizon top.txt " + options);
    return Files.readAllLines(folder.resolve("map.csv"));
  }

  private static double[] column(List<String> map, int column) {
    return map.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
        .toArray();
  }

  private static void assertColumn(List<String> map, int column, IntToDoubleFunction ofCdp) {
    assertThat(column(map, column))
        .containsExactly(
            IntStream.rangeClosed(1, Tones.TRACES).mapToDouble(ofCdp).toArray(), within(1e-3));
  }

  @Test
  void infoDescribesAHorizon() throws Exception {
    assertThat(command.succeed("info top.txt --json").replaceAll("\\s", ""))
        .contains("\"picks\":21,", "\"zMin\":404,", "\"zMax\":484,");
  }

  @Test
  void aShiftedHorizonIsInterpolatedBetweenSamples() throws Exception {
    List<String> map = map("--horizon-shift -1");

    assertThat(map.get(0)).isEqualTo("inline,crossline,x,y,z,seismic");
    assertColumn(map, 1, cdp -> cdp);
    assertColumn(map, 4, cdp -> top(cdp) - 1);
    assertColumn(map, 5, cdp -> 0.25 * cosine(top(cdp) - 4) + 0.75 * cosine(top(cdp)));
  }

  @Test
  void aWindowGivesItsMeanRmsOrMaximum() throws Exception {
    String window = "--horizon-window -4:8 --statistic ";

    assertColumn(map(window + "mean"), 5, cdp -> samples(top(cdp) - 4, 4).sum() / 4);
    assertColumn(
        map(window + "rms"),
        5,
        cdp -> Math.sqrt(samples(top(cdp) - 4, 4).map(v -> v * v).sum() / 4));
    assertColumn(map(window + "max"), 5, cdp -> samples(top(cdp) - 4, 4).max().orElseThrow());
  }

  @Test
  void twoHorizonsGiveAnIntervalOrStratalSlices() throws Exception {
    assertColumn(
        map("--horizon-base base.txt"),
        5,
        cdp -> samples(top(cdp), 2 * cdp + 1).average().orElseThrow());

    List<String> slices = map("--horizon-base base.txt --stratal 0.5,1");
    assertThat(slices.get(0)).endsWith(",z,seismic-stratal-0.5,seismic-stratal-1");
    assertColumn(slices, 5, cdp -> cosine(top(cdp) + 4 * cdp));
    assertColumn(slices, 6, cdp -> cosine(top(cdp) + 8 * cdp));
  }

  @Test
  void phaseIsInterpolatedTheShortWayRound() throws Exception {
    double[] phase = column(map("--horizon-shift 2 instantaneous-phase"), 5);

    // It turns 36 degrees a sample, so it wraps between the samples of every tenth trace.
    assertThat(phase).hasSize(Tones.TRACES);
    for (int cdp = 1; cdp <= Tones.TRACES; cdp++) {
      assertThat(Math.IEEEremainder(phase[cdp - 1] - 0.36 * HERTZ * (top(cdp) + 2), 360))
          .isCloseTo(0, within(1.0));
    }
  }

  @Test
  void aRecipeReplaysToTheSameBytes() throws Exception {
    Launcher launcher = new Launcher(folder);
    launcher.succeed(
        "run line.sgy -o a.sgy --save-recipe a.recipe stft --window 200 amplitude --at 25");
    launcher.succeed("run line.sgy -o b.sgy --recipe a.recipe");
    List<String> map = map("--recipe a.recipe");

    assertThat(Files.readString(folder.resolve("a.recipe")))
        .startsWith("spectrace-recipe 1\nstft --window 200");
    assertThat(folder.resolve("b.sgy")).hasSameBinaryContentAs(folder.resolve("a.sgy"));
    assertThat(map.get(0)).isEqualTo("inline,crossline,x,y,z,amplitude-25hz");
    assertColumn(map, 5, cdp -> 1);
  }

  @Test
  void aHorizonIsNeverOverwritten() throws Exception {
    Path horizon = Files.copy(folder.resolve("top.txt"), folder.resolve("top.csv"));

    Launcher.Result result = command.run("run line.sgy -o top.csv --overwrite --horizon top.csv");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("top.csv");
    assertThat(horizon).hasSameBinaryContentAs(folder.resolve("top.txt"));
  }
}
