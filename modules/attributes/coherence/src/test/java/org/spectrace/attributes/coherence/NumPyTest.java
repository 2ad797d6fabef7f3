package org.spectrace.attributes.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** Against the eigenvalues of NumPy's {@code eigvalsh}. */
class NumPyTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** Reads traces, takes a known dip of whole samples out, and prints their coherence. */
  private static final String OF_TRACES =
      """
      import sys, numpy as np
      rows, radius, dip, half = %d, %d, %d, 5
      d = np.loadtxt(sys.stdin)
      count = d.shape[1]
      lag = np.subtract.outer(np.arange(count), np.arange(count))
      u = (d + 1j * d @ (lag %% 2 * 2 / np.pi / np.where(lag, lag, 1)).T).reshape(rows, -1, count)
      for row, column in np.ndindex(u.shape[:2]):
          near = np.array([np.roll(np.pad(u[r, c], 50), dip * (column - c))
                           for r, c in np.ndindex(u.shape[:2])
                           if max(abs(r - row), abs(c - column)) <= radius])
          windows = np.array([near[:, 50 + t - half:51 + t + half] for t in range(count)])
          values = np.linalg.eigvalsh((windows @ windows.conj().swapaxes(1, 2)).real)
          print(*(values[:, -1] / values.sum(axis=1)))
      """;

  /** Prints matrices that are hard for power iteration, each followed by its largest eigenvalue. */
  private static final String OF_MATRICES =
      """
      import numpy as np
      random = np.random.default_rng(1)
      for case in range(3000):
          basis = random.normal(size=(9, 9))
          if case % 3 == 0: basis[:, 0] -= basis[:, 0].mean()
          vectors = np.linalg.qr(basis)[0]
          values = np.sort(random.random(9) ** (case % 40))[::-1].copy()
          if case % 5 == 0: values[1] = values[0] * (1 - 10 ** random.uniform(-6, -1))
          if case % 7 == 0: values[1:] = 0
          matrix = vectors * (values / values.sum()) @ vectors.T
          print(*matrix.ravel(), np.linalg.eigvalsh(matrix)[-1])
      """;

  @BeforeAll
  static void needsNumPy() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import numpy").start().waitFor() == 0,
        "NumPy is not installed for " + PYTHON + " (Debian: python3-numpy)");
  }

  private static List<float[]> run(String script, float[]... input) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(PYTHON, "-c", script);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process python = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (PrintWriter out = new PrintWriter(python.outputWriter())) {
      Arrays.stream(input)
          .forEach(row -> out.println(Arrays.toString(row).replaceAll("[\\[\\],]", "")));
    }
    List<float[]> printed =
        python
            .inputReader()
            .lines()
            .map(line -> line.split(" "))
            .map(words -> Signals.of(words.length, 1, i -> Double.parseDouble(words[(int) i])))
            .toList();
    assertThat(python.waitFor()).isZero();
    return printed;
  }

  @ParameterizedTest
  @CsvSource({"1,3,0.2", "1,7,1", "3,3,0.2", "3,3,5", "3,5,1"})
  void aFlatWindowAgreesEverywhere(int rows, int traces, double noise) throws Exception {
    Volume beds = Beds.of(rows, 4, (row, x) -> x + 3 * row + (x > 11 ? 16 : 0), noise);
    List<float[]> expected = run(OF_TRACES.formatted(rows, traces / 2, 0), Beds.tracesOf(beds));
    float[][] actual = Runs.all(beds, "coherence --max-dip 0 --traces " + traces)[0];
    for (int trace = 0; trace < actual.length; trace++) {
      assertThat(Signals.greatestDifference(actual[trace], expected.get(trace)))
          .isLessThan(LargestEigenvalue.ERROR);
    }
  }

  @Test
  void aSteeredWindowAgreesWithOneOnTheTrueDip() throws Exception {
    Volume beds = Beds.of(3, 4, (row, column) -> 8 * column, 0.2);
    List<float[]> expected = run(OF_TRACES.formatted(3, 1, 2), Beds.tracesOf(beds));
    float[][] actual = Runs.all(beds, "coherence")[0];
    for (int trace = 0; trace < actual.length; trace++) {
      assertThat(Beds.mean(actual[trace]) - Beds.mean(expected.get(trace)))
          .isBetween(-0.005, 0.005);
    }
  }

  @Test
  void theErrorIsBoundedOnHardMatrices() throws Exception {
    List<float[]> cases = run(OF_MATRICES);
    float[][] entries = new float[82][];
    Arrays.setAll(entries, k -> Signals.of(cases.size(), 1, i -> cases.get((int) i)[k]));
    float[][][] matrices = new float[9][][];
    Arrays.setAll(matrices, row -> Arrays.copyOfRange(entries, 9 * row, 9 * row + 9));
    float[] largest = new float[cases.size()];
    new LargestEigenvalue(9, largest.length).find(matrices, 0, largest.length, largest);
    assertThat(Signals.greatestDifference(largest, entries[81]))
        .isLessThan(LargestEigenvalue.ERROR);
  }
}
