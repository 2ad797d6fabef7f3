package org.spectrace.batch.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spectrace.core.io.HorizonSummary;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;

/** What {@code info} says of a horizon file, for programs and for people. */
record HorizonReport(Path file, HorizonSummary summary) {
  Map<String, Object> asTree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("picks", summary.picks());
    tree.put("zMin", tidy(summary.z().from()));
    tree.put("zMax", tidy(summary.z().to()));
    summary
        .extents()
        .forEach(
            (position, range) -> {
              tree.put(position + "Min", tidy(range.from()));
              tree.put(position + "Max", tidy(range.to()));
            });
    tree.put("form", summary.form());
    tree.put("horizons", summary.names());
    tree.put("warnings", summary.warnings());
    return tree;
  }

  /** Values by label. */
  Map<String, String> asRows() {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("File", String.valueOf(file.getFileName()));
    rows.put("Form", summary.form());
    List<String> names = summary.names();
    for (int i = 0; i < names.size(); i++) {
      rows.put(names.size() == 1 ? "Horizon" : "Horizon " + (i + 1), names.get(i));
    }
    rows.put("Picks", Integer.toString(summary.picks()));
    summary.extents().forEach((position, range) -> rows.put(labelOf(position), textOf(range, 9)));
    rows.put("Z", textOf(summary.z(), 6));
    return rows;
  }

  /** Without the rounding that a change of unit leaves. */
  private static Number tidy(double value) {
    return new BigDecimal(Numbers.rounded(value, 15));
  }

  private static String labelOf(String position) {
    return position.equals("cdp")
        ? "CDP"
        : Character.toUpperCase(position.charAt(0)) + position.substring(1);
  }

  private static String textOf(Range range, int digits) {
    return Numbers.rounded(range.from(), digits) + " to " + Numbers.rounded(range.to(), digits);
  }
}
