package org.spectrace.formats.horizons;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Table;

/** Charisma 3D interpretation lines: {@code INLINE : 376 XLINE : 914 x y z}, maybe after a name. */
final class Charisma {
  private static final Pattern ROW =
      Pattern.compile(
          "(?i)(.{0,200}?)INLINE\\s*+[-:]\\s*+([-\\d.]++)\\s*+XLINE\\s*+[-:]\\s*+([-\\d.]++)\\s++(\\S++)\\s++(\\S++)\\s*+(\\S*+).*");

  private final Table.Rows rows;
  private @Nullable String name;

  private Charisma(Table.Rows rows) {
    this.rows = rows;
  }

  static Optional<Table> read(TextLines lines) {
    if (lines.head(100).stream()
        .filter(line -> !line.startsWith("#"))
        .noneMatch(ROW.asMatchPredicate())) {
      return Optional.empty();
    }
    return Optional.of(
        new Table(
            List.of("Inline", "Crossline", "X", "Y", "Z"),
            NumberStyle.PLAIN,
            lines.count(),
            rows -> lines.forEach(new Charisma(rows)::take)));
  }

  private void take(String line, int number) {
    Matcher row = ROW.matcher(line);
    if (!line.startsWith("#") && row.matches()) {
      String written = row.group(1).replace("\"", "").strip();
      if (!written.isEmpty() && !written.equals(name)) {
        rows.remark("Horizon: " + written);
      }
      name = written;
      rows.row(number, IntStream.rangeClosed(2, 6).mapToObj(row::group).toList());
    } else if (Heading.isPart(line)) {
      rows.remark(line);
    } else if (name != null
        && !(line.isBlank() || line.startsWith("#") || line.strip().equals("EOD"))) {
      rows.stray(number, line);
    }
  }
}
