package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.testkit.PublicData;

/** How soon the desktop answers. It is no test: {@code benchmarks/desktop} runs it. */
class ResponseBenchmark {
  private static final int ROUNDS = 21;

  @Test
  void parameterChange(@TempDir Path folder) throws Exception {
    Path line = PublicData.file("real/penobscot_xl1155.sgy");
    try (RunningDesktop desktop = RunningDesktop.asShipped(folder, line.toString())) {
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Peak Frequency");
      report(
          "A new stft window",
          300,
          desktop,
          "Peak Frequency",
          "enter\tstft --window",
          i -> 120 + 8 * (i % 2));
    }
  }

  @Test
  void inlineStep(@TempDir Path folder) throws Exception {
    new Launcher(folder)
        .asShipped()
        .succeed(
            "synth channel -o cube.sgy --inlines 270 --crosslines 600 --duration 5996 --interval 4 --snr 4");
    Path cube = folder.resolve("cube.sgy");
    assertThat(Files.size(cube)).isGreaterThan(1_000_000_000L);
    try (RunningDesktop desktop =
        RunningDesktop.asShipped(folder.resolve("user"), cube.toString())) {
      report(
          "The next inline of 1 GB",
          100,
          desktop,
          "Input",
          "frequency\tslide\tview slider",
          i -> 10 + i);
    }
  }

  private static void report(
      String job,
      int aim,
      RunningDesktop desktop,
      String section,
      String command,
      IntUnaryOperator entry)
      throws IOException {
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      desktop.send("time", section, command, Integer.toString(entry.applyAsInt(round)));
      times[round] = Double.parseDouble(desktop.send("time"));
    }
    double first = times[0];
    Arrays.sort(times);
    double median = times[ROUNDS / 2];
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, %.2f of the aim of %d ms; first %.0f ms, slowest %.0f ms%n",
        job,
        median,
        median / aim,
        aim,
        first,
        times[ROUNDS - 1]);
  }
}
