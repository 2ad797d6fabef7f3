package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;

/** Bodies planted in a line of cosines, where every sample follows from a formula. */
class PlantIT {
  private static final String FILES = " line.sgy --horizon top.txt -o out.sgy --truth truth.csv ";

  @TempDir Path folder;
  private CommandRunner command;

  private static double top(int trace) {
    return 401.3 + 3 * trace;
  }

  private static double ricker(double ms, double hertz) {
    double square = Math.pow(Math.PI * hertz * ms / 1000, 2);
    return (1 - 2 * square) * Math.exp(-square);
  }

  private void writeLine(double hertz) throws IOException {
    Files.write(folder.resolve("line.sgy"), Tones.bytes(trace -> hertz));
  }

  @BeforeEach
  void writeTheLineAndItsHorizon() throws IOException {
    command = new InProcess(folder);
    writeLine(25);
    StringBuilder picks = new StringBuilder("CDP TWT\n");
    for (int trace = 0; trace < Tones.TRACES; trace++) {
      picks.append(trace + 1).append(' ').append(top(trace)).append('\n');
    }
    Files.writeString(folder.resolve("top.txt"), picks);
  }

  private String plant(String arguments) throws Exception {
    Launcher.Result result = command.run("plant " + arguments);
    assertThat(result.exit()).as(result.err()).isZero();
    return result.err();
  }

  private double[] truth(String header) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("truth.csv"));
    assertThat(lines.get(0)).isEqualTo(header);
    return lines.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
        .toArray();
  }

  @Test
  void aChannelIsATopAndAnOppositeBaseAsFarApartAsTheTruthSays() throws Exception {
    plant("channel" + FILES + "--ricker 30 --thickness 18 --strength -3 --width 6");
    double[] thickness = truth("cdp,z,thickness");
    assertThat(Arrays.stream(thickness).filter(ms -> ms > 0).toArray())
        .containsExactly(new double[] {10, 16, 18, 16, 10}, within(1e-4));
    try (Volume line = Volumes.open(folder.resolve("line.sgy"));
        Volume planted = Volumes.open(folder.resolve("out.sgy"))) {
      double contrast = -3 * Math.sqrt(0.5);
      for (int trace = 0; trace < Tones.TRACES; trace++) {
        float[] before = line.trace(trace);
        float[] after = planted.trace(trace);
        for (int i = 0; i < before.length; i++) {
          double lag = 4 * i - top(trace);
          double added = contrast * (ricker(lag, 30) - ricker(lag - thickness[trace], 30));
          // The window holds no whole number of periods, which moves the RMS by up to 1%.
          assertThat((double) after[i] - before[i])
              .isCloseTo(added, within(1e-5 + 0.01 * Math.abs(added)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 25", "25, 25", "60, 25", "40, 0"})
  void anAbsorberTiltsTheSpectrumBelowItsZoneAlone(double hertz, double kept) throws Exception {
    writeLine(hertz);
    plant("absorber" + FILES + "--width 8 --keep-level " + kept);
    double[] loss = truth("cdp,z,absorption");
    assertThat(loss).contains(0, 10);
    try (Volume line = Volumes.open(folder.resolve("line.sgy"));
        Volume planted = Volumes.open(folder.resolve("out.sgy"))) {
      for (int trace = 0; trace < Tones.TRACES; trace++) {
        float[] before = line.trace(trace);
        float[] after = planted.trace(trace);
        for (int i = 0; i < before.length - 60; i++) {
          double passed = Math.max(0, Math.min(1, (4 * i - top(trace) + 50) / 100));
          double gain = Math.exp(-Math.PI * (hertz - kept) * passed * loss[trace] / 1000);
          assertThat((double) after[i]).isCloseTo(gain * before[i], within(0.003));
        }
      }
    }
  }

  @Test
  void aCubeGetsAMeanderAndKeepsItsHeaders() throws Exception {
    command.succeed("synth channel -o cube.sgy --inlines 40 --crosslines 30 --snr 2");
    StringBuilder picks = new StringBuilder("inline,crossline,z\n");
    int traceBytes;
    try (Volume cube = Volumes.open(folder.resolve("cube.sgy"))) {
      traceBytes = 240 + 4 * cube.sampling().count();
      for (int trace = 0; trace < 1200; trace++) {
        picks.append(
            cube.geometry().inline(trace) + "," + cube.geometry().crossline(trace) + ",150\n");
      }
    }
    Files.writeString(folder.resolve("flat.csv"), picks);
    plant("channel cube.sgy --horizon flat.csv -o new/out.sgy --truth truth.csv --width 8");
    double[] thickness = truth("inline,crossline,z,thickness");
    int[] banks =
        IntStream.range(0, 30)
            .map(
                column ->
                    IntStream.range(0, 40)
                        .filter(row -> thickness[30 * row + column] > 0)
                        .findFirst()
                        .orElseThrow())
            .distinct()
            .toArray();
    assertThat(banks).hasSizeGreaterThan(8);
    byte[] before = Files.readAllBytes(folder.resolve("cube.sgy"));
    byte[] after = Files.readAllBytes(folder.resolve("new/out.sgy"));
    for (int trace = 0; trace < 1200; trace++) {
      int from = 3600 + trace * traceBytes;
      int to = from + (thickness[trace] > 0 ? 240 : traceBytes);
      assertThat(Arrays.mismatch(before, from, to, after, from, to)).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel line.sgy -o out.sgy --truth truth.csv | --horizon",
        "channel line.sgy --horizon top.txt -o out.sgy | --truth",
        "channel line.sgy --horizon top.txt -o line.sgy --truth truth.csv --overwrite | is the input",
        "channel line.sgy --horizon top.txt -o out.sgy --truth top.txt | .csv",
        "channel line.sgy --horizon top.txt -o out.sgy --truth line.sgy/truth.csv | not a folder",
        "channel" + FILES + "--horizon-shift 9000 | no pick with signal",
        "channel" + FILES + "--ricker 100 | does not suit",
        "absorber" + FILES + "--absorption 500 | --keep-level",
        "-o out.sgy | channel, absorber"
      })
  void aRefusalWritesNeitherFile(String arguments, String words) throws Exception {
    Launcher.Result result =
        command.run("plant " + arguments.replace("line.sgy/", folder + "/line.sgy/"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(words);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("line.sgy", "top.txt");
  }

  @Test
  void anEarlierTruthTableStopsBothFiles() throws Exception {
    Files.writeString(folder.resolve("truth.csv"), "mine");
    assertThat(command.run("plant channel" + FILES).err()).contains("--overwrite");
    assertThat(folder.resolve("out.sgy")).doesNotExist();
    assertThat(folder.resolve("truth.csv")).hasContent("mine");
  }
}
