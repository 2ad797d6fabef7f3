package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.model.Numbers;

/**
 * IESX card images. A PROFILE line names each horizon and ends with its units. A pick has X, Y,
 * segment, symbol, Z, shotpoint, CDP, trace and amplitude, and in 3D a letter and the inline.
 */
final class Iesx {
  private static final Pattern PROFILE =
      Pattern.compile("PROFILE (.{0,200}?)\\s++TYPE\\b.*?(\\S*+)\\s*+");
  private static final Pattern PICK =
      Pattern.compile(
          "(?:EOD)?\\s*+(\\S++)\\s++(\\S++)\\s++\\d++\\s++\\d++\\s*+(\\S++)\\s++\\S++\\s++(\\d++(?:\\.\\d\\d)?+)(.*)");
  private static final Pattern INLINE = Pattern.compile("\\sI\\s++(-?\\d++)(?:\\s|$)");
  private static final Pattern IGNORED = Pattern.compile("\\s*+(?:EOD|SNAPPING.*|#.*)?\\s*+");

  private Iesx() {}

  static Optional<Table> read(List<String> lines, Notes notes) {
    Optional<Matcher> first =
        lines.stream()
            .limit(100)
            .map(Separator::withPlainSpaces)
            .map(PROFILE::matcher)
            .filter(Matcher::matches)
            .findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    boolean cube =
        lines.stream()
            .limit(200)
            .anyMatch(line -> PICK.matcher(line).matches() && INLINE.matcher(line).find());
    String z = "Z (" + first.get().group(2) + ")";
    Table table =
        new Table(
            "IESX",
            cube ? List.of("X", "Y", z, "Crossline", "Inline") : List.of("X", "Y", z, "CDP"),
            new NumberStyle(Overrides.Mark.POINT, true),
            lines.size());
    List<Integer> skipped = new ArrayList<>();
    String name = "";
    int index = 0;
    while (index < lines.size()) {
      String line = Separator.withPlainSpaces(lines.get(index++));
      Matcher profile = PROFILE.matcher(line);
      Matcher pick = PICK.matcher(line);
      if (profile.matches()) {
        name = profile.group(1).strip();
      } else if (!line.startsWith("\t") && pick.matches()) {
        Matcher inline = INLINE.matcher(pick.group(5));
        Optional<String> finer =
            index < lines.size() ? finer(pick.group(3), lines.get(index)) : Optional.empty();
        table.add(
            index,
            name,
            List.of(
                pick.group(1),
                pick.group(2),
                finer.orElse(pick.group(3)),
                pick.group(4),
                inline.find() ? inline.group(1) : ""));
        index += finer.isPresent() ? 1 : 0;
      } else if (!line.startsWith("\t") && !IGNORED.matcher(line).matches()) {
        skipped.add(index - 1);
      }
    }
    if (table.rows() == 0) {
      throw notes.refusal("no picks were found below its PROFILE line; export it again.");
    }
    ColumnText.reportSkipped(lines, skipped, notes);
    return Optional.of(table);
  }

  /** OpendTect follows each card with a line that starts with the same Z, unrounded. */
  private static Optional<String> finer(String z, String next) {
    return Separator.SPACE.split(next).stream()
        .findFirst()
        .filter(cell -> !PICK.matcher(next).matches() || next.startsWith("\t"))
        .filter(
            cell ->
                Math.abs(
                        Numbers.parse(cell).orElse(Double.NaN)
                            - Numbers.parse(z).orElse(Double.NaN))
                    < 0.01);
  }
}
