package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.table.Notes;

/** A Surfer 6 text grid: counts and ranges, then rows from the south, each from the west. */
final class Surfer {
  static final Pattern START = Pattern.compile("\\s*+DSAA\\s*+");

  private static final int HEADER_NUMBERS = 8;

  private Surfer() {}

  static Grid read(TextLines lines, List<String> comments, Notes notes) {
    double[] all = GridText.numbers(lines, comments.size() + 1, notes);
    if (all.length < HEADER_NUMBERS
        || !(Grid.isCount(all[0]) && Grid.isCount(all[1]) && all[2] < all[3] && all[4] < all[5])) {
      throw notes.refusal(
          "its Surfer header does not give the columns, the rows and rising X and Y ranges; export the grid again.");
    }
    double[] values =
        Grid.counted(Arrays.copyOfRange(all, HEADER_NUMBERS, all.length), all[0], all[1], notes);
    Bins nodes =
        new Bins(
            new Bins.Slope(all[2], 0, (all[3] - all[2]) / (all[0] - 1)),
            new Bins.Slope(all[4], (all[5] - all[4]) / (all[1] - 1), 0));
    return new Grid("Surfer grid", (int) all[0], values, nodes, 0, false, comments);
  }
}
