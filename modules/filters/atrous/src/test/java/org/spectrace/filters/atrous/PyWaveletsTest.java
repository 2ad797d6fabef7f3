package org.spectrace.filters.atrous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The bank against PyWavelets, which is given the mirrored trace. */
class PyWaveletsTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** Prints 20 filters, then for each case the input, two classic bands and two zero-phase ones. */
  private static final String SCRIPT =
      """
      import numpy as np, pywt
      def show(values): print(*values.tolist())
      for order in range(1, 21):
          show(np.array(pywt.Wavelet(f'db{order}').rec_lo))
      for order, level, count in %s:
          x = np.random.default_rng(order).normal(size=count).astype('f4').astype('f8')
          period = 2 * count
          def bands(one): return pywt.swt(np.tile(one, 2 ** level), f'db{order}', level)[0]
          mirrored = np.r_[x, x[::-1]]
          show(x)
          for band in bands(mirrored): show(band[:period])
          for impulse in bands(np.eye(1, period)[0]):
              gain = abs(np.fft.rfft(impulse[:period]))
              show(np.fft.irfft(np.fft.rfft(mirrored) * gain)[:count])
      """;

  /** Order, level and samples: every order, and filters both shorter and longer than the trace. */
  private static final List<List<Integer>> CASES =
      Stream.concat(
              IntStream.rangeClosed(1, 20)
                  .mapToObj(order -> List.of(order, 1 + order % 4, 290 + order)),
              Stream.of(
                  List.of(2, 1, 1),
                  List.of(3, 2, 2),
                  List.of(20, 1, 7),
                  List.of(2, 9, 211),
                  List.of(1, 11, 37)))
          .toList();

  private static List<double[]> printed;

  @BeforeAll
  static void runPyWavelets() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import pywt").start().waitFor() == 0,
        "PyWavelets is not installed for " + PYTHON + " (Debian: python3-pywt)");
    Process python =
        new ProcessBuilder(PYTHON, "-c", SCRIPT.formatted(CASES))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    printed =
        python
            .inputReader()
            .lines()
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(python.waitFor()).isZero();
  }

  @Test
  void theFiltersAgree() {
    for (int i = 0; i < 20; i++) {
      assertThat(Daubechies.values()[i].lowPass()).containsExactly(printed.get(i), within(1e-12));
    }
  }

  @Test
  void classicBandsAgreeUpToAShiftAndZeroPhaseBandsInPlace() {
    Iterator<double[]> rows = printed.listIterator(20);
    for (List<Integer> each : CASES) {
      double[] input = rows.next();
      float[] trace = Signals.of(input.length, 1, i -> input[(int) i]);
      for (String phase : List.of("classic", "zero")) {
        for (String band : List.of("approximation", "detail")) {
          String chain =
              "atrous --wavelet db"
                  + each.get(0)
                  + " --level "
                  + each.get(1)
                  + " --band "
                  + band
                  + " --phase "
                  + phase;
          float[] ours = Runs.onTrace(4, trace, chain)[0];
          double[] theirs = rows.next();
          double error =
              IntStream.range(0, phase.equals("zero") ? 1 : theirs.length)
                  .mapToDouble(shift -> difference(ours, theirs, shift))
                  .min()
                  .orElseThrow();
          assertThat(error).as(chain).isLessThan(2e-6);
        }
      }
    }
  }

  private static double difference(float[] ours, double[] theirs, int shift) {
    return IntStream.range(0, ours.length)
        .mapToDouble(i -> Math.abs(ours[i] - theirs[(i + shift) % theirs.length]))
        .max()
        .orElseThrow();
  }
}
