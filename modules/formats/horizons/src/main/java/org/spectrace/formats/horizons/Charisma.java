package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Charisma 3D interpretation lines: {@code INLINE : 376 XLINE : 914 x y z}, maybe after a name. */
final class Charisma {
  private static final Pattern ROW =
      Pattern.compile(
          "(?i)(.{0,200}?)INLINE\\s*+[-:]\\s*+([-\\d.]++)\\s*+XLINE\\s*+[-:]\\s*+([-\\d.]++)\\s++(\\S++)\\s++(\\S++)\\s*+(\\S*+).*");

  private Charisma() {}

  static Optional<Table> read(List<String> lines, Notes notes) {
    if (lines.stream()
        .limit(100)
        .filter(line -> !line.startsWith("#"))
        .noneMatch(line -> ROW.matcher(line).matches())) {
      return Optional.empty();
    }
    Table table =
        new Table(
            "Charisma",
            List.of("Inline", "Crossline", "X", "Y", "Z"),
            new NumberStyle(Overrides.Mark.POINT, true),
            lines.size());
    List<Integer> skipped = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      Matcher row = ROW.matcher(line);
      if (line.isBlank() || line.startsWith("#") || line.strip().equals("EOD")) {
        continue;
      }
      if (row.matches()) {
        table.add(
            index + 1,
            row.group(1).replace("\"", "").strip(),
            IntStream.rangeClosed(2, 6).mapToObj(row::group).toList());
      } else if (table.rows() > 0) {
        skipped.add(index);
      }
    }
    ColumnText.reportSkipped(lines, skipped, notes);
    return Optional.of(table);
  }
}
