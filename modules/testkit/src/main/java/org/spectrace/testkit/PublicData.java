package org.spectrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spectrace.core.signal.Floats;

/**
 * Public data that is kept outside the repository, in the folder that {@code spectrace.data} names.
 */
public final class PublicData {
  private PublicData() {}

  /** A file in that folder. Where the folder is absent, the test is skipped. */
  public static Path file(String relative) {
    Path folder = Path.of(System.getProperty("spectrace.data", "../shared/data"));
    assumeTrue(Files.isDirectory(folder), () -> "The public test data is not at " + folder);
    return folder.resolve(relative);
  }

  /** A column of independent results for inline 1300 of the Penobscot line, sampled at 4 ms. */
  public static float[] reference(String column) {
    try {
      List<String> lines = Files.readAllLines(file("real/penobscot_il1300_reference.csv"));
      int index = List.of(lines.get(0).split(",", -1)).indexOf(column);
      assertThat(index).as("position of the column %s", column).isNotNegative();
      return Signals.of(
          lines.size() - 1,
          1,
          row -> Double.parseDouble(lines.get((int) row + 1).split(",", -1)[index]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Asserts that values match a reference column to a fraction of the column's greatest magnitude.
   */
  public static void assertMatchesReference(float[] actual, String column, double fraction) {
    float[] expected = reference(column);
    assertThat(
            Signals.greatestDifference(actual, expected)
                / Floats.peak(expected, 0, expected.length))
        .as("greatest error in %s, over its maximum", column)
        .isLessThanOrEqualTo(fraction);
  }
}
