package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.testkit.PublicData;

/** Horizons and wavelets that release 1.0.0 misread, and a horizon that it could not hold. */
class TextInputsIT {
  @TempDir Path folder;

  private static String file(String name) {
    return Launcher.quoted(PublicData.file("faults/" + name));
  }

  private Launcher.Result run(String volume, String horizon, String more) throws IOException {
    return new InProcess(folder)
        .run(
            "run "
                + file(volume)
                + " -o m.csv --overwrite --horizon "
                + file(horizon)
                + " "
                + more);
  }

  private double[] mapped(String volume, String horizon, String more, int column)
      throws IOException {
    Launcher.Result result = run(volume, horizon, more);
    assertThat(result.exit()).as(result.err()).isZero();
    return Files.readAllLines(folder.resolve("m.csv")).stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
        .toArray();
  }

  private static double[] rising(double first, double step) {
    return IntStream.range(0, 20).mapToDouble(i -> first + step * i).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "depth-and-time.csv, '', 200",
    "depth-and-time.csv, --z-column 3 --z-unit ms, 300",
    "ow-depth.dat, --z-unit ms, 200",
    "names-untitled.dat, '', 200",
    "names-untitled.dat, --horizon-number 2, 250",
    "grid.irap, '', 200",
    "grid.gri, '', 200",
    "grid.cps3, '', 200.5",
    "points-999.poi, '', 200.5"
  })
  void everyTraceGetsItsOwnPick(String horizon, String options, double first) throws IOException {
    assertThat(mapped("cube.sgy", horizon, options, 4))
        .containsExactly(rising(first, 1), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "grid.irap, 20",
    "grid.gri, 20",
    "grid.cps3, 20",
    "points-999.poi, 20",
    "names-untitled.dat, 40"
  })
  void infoCountsThePicks(String horizon, int picks) throws IOException {
    assertThat(new InProcess(folder).run("info " + file(horizon)).out())
        .containsPattern("Picks +" + picks + "\\R")
        .doesNotContain(" 999");
  }

  @Test
  void depthInFeetIsRefusedOnTimeDataAndConvertedOnDepthData() throws IOException {
    Launcher.Result refused = run("cube.sgy", "ow-depth.dat", "");

    assertThat(refused.exit()).isNotZero();
    assertThat(refused.err()).contains("DEPTH feet", "is in time");
    assertThat(mapped("depth-feet.sgy", "ow-depth.dat", "--domain depth", 4))
        .containsExactly(rising(60.96, 0.3048), within(1e-9));
  }

  @Test
  void aGridOfGdalHasItsValuesInTheMiddleOfItsCells() throws IOException {
    assertThat(mapped("north.sgy", "north-gdal.zmap", "", 4))
        .hasSize(143)
        .containsExactly(mapped("north.sgy", "plane.txt", "", 4), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"petrel.wlt", "wavelet-3col.csv", "wavelet-seconds.txt", "wavelet-swapped.csv"})
  void eachWaveletGivesTheBed(String wavelet) throws IOException {
    assertThat(mapped("bed.sgy", "bh.txt", "thickness --wavelet " + file(wavelet), 5))
        .containsExactly(new double[] {16}, within(0.1));
  }

  @Test
  void twoMillionPicksFitASmallHeap() throws Exception {
    Files.write(folder.resolve("line.sgy"), Tones.bytes(trace -> 25));
    try (Writer out = Files.newBufferedWriter(folder.resolve("top.txt"))) {
      out.write("CDP X Y TWT Amplitude\n");
      for (int cdp = 1; cdp <= 2_000_000; cdp++) {
        out.write(cdp + " " + (600_000 + cdp) + ".25 6000000.5 " + (400 + cdp % 100) + ".5 7\n");
      }
    }

    Launcher.Result result =
        new Launcher(folder, Map.of(JavaOptions.VARIABLE, "-Xmx256m"))
            .run("run line.sgy -o m.csv --horizon top.txt");

    assertThat(result.err()).contains((2_000_000 - Tones.TRACES) + " of 2000000 picks lie outside");
    assertThat(Files.readAllLines(folder.resolve("m.csv"))).hasSize(1 + Tones.TRACES);
  }
}
