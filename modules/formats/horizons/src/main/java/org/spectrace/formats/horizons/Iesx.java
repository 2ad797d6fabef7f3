package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Separator;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.core.table.Table;

/**
 * IESX card images. A PROFILE line names each horizon and ends with its units. A pick has X, Y,
 * segment, symbol, Z, shotpoint, CDP, trace and amplitude, and in 3D a letter and the inline.
 */
final class Iesx {
  private static final Pattern PROFILE = Pattern.compile("PROFILE (.{0,200}?)\\s++TYPE\\b(.*)");
  private static final Pattern UNITS = Pattern.compile("(?:\\s(\\p{L}++))?\\s++(\\p{L}++)\\s*+$");
  private static final Pattern PICK =
      Pattern.compile(
          "(?:EOD)?\\s*+(\\S++)\\s++(\\S++)\\s++\\d++\\s++\\d++\\s*+(\\S++)\\s++\\S++\\s++(\\d++(?:\\.\\d\\d)?+)(.*)");
  private static final Pattern INLINE = Pattern.compile("\\sI\\s++(-?\\d++)(?:\\s|$)");
  private static final Pattern IGNORED = Pattern.compile("\\s*+(?:EOD|SNAPPING.*|#.*)?\\s*+");

  private final Table.Rows rows;

  /** The last card's cells, which wait for the line after it. */
  private final List<String> card = new ArrayList<>();

  private int cardLine;

  private Iesx(Table.Rows rows) {
    this.rows = rows;
  }

  static Optional<Table> read(TextLines lines, Notes notes) {

    List<String> head = lines.head(200);
    if (head.stream().limit(100).noneMatch(PROFILE.asMatchPredicate())) {
      return Optional.empty();
    }
    boolean cube =
        head.stream().anyMatch(line -> PICK.matcher(line).matches() && INLINE.matcher(line).find());
    Table table =
        new Table(
            cube ? List.of("X", "Y", "Z", "Crossline", "Inline") : List.of("X", "Y", "Z", "CDP"),
            NumberStyle.PLAIN,
            lines.count(),
            rows -> {
              Iesx cards = new Iesx(rows);
              lines.forEach(cards::take);
              cards.finishCard("");
            });
    if (table.rows() == 0) {
      throw notes.refusal("no picks were found below its PROFILE line; export it again.");
    }
    return Optional.of(table);
  }

  private void take(String line, int number) {
    if (finishCard(line) || line.startsWith("\t")) {
      return;
    }
    Matcher profile = PROFILE.matcher(line);
    Matcher pick = PICK.matcher(line);
    if (profile.matches()) {
      rows.remark("Horizon: " + profile.group(1));
      Matcher units = UNITS.matcher(profile.group(2));
      if (units.find() && StatedUnit.in(units.group(2)).isPresent()) {
        rows.remark("XY unit: " + Objects.requireNonNullElse(units.group(1), "unknown"));
        rows.remark("Z unit: " + units.group(2));
      }
    } else if (pick.matches()) {
      Matcher inline = INLINE.matcher(pick.group(5));
      IntStream.rangeClosed(1, 4).mapToObj(pick::group).forEach(card::add);
      card.add(inline.find() ? inline.group(1) : "");
      cardLine = number;
    } else if (!IGNORED.matcher(line).matches()) {
      rows.stray(number, line);
    }
  }

  /** Gives the waiting card as a row, and tells whether the next line was a part of it. */
  private boolean finishCard(String next) {
    if (card.isEmpty()) {
      return false;
    }
    Optional<String> finer = finer(card.get(2), next);
    finer.ifPresent(z -> card.set(2, z));
    rows.row(cardLine, List.copyOf(card));
    card.clear();
    return finer.isPresent();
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
