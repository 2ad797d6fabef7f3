package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Positions;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.wells.model.Head;

/** Facts in lines of free text, such as {@code # WELL DATUM (KB, from MSL): 30.0 (m)}. */
final class Remarks {
  private static final String VALUE =
      "(?:\\s*\\([^)]*\\))?[\\s\"]*[:=][\\s\",;]*([-+]?\\s?\\d+(?:[.,]\\d+)?)\\s*\\(?((?:m|ft|feet|met(?:re|er)s)\\b)?";

  private Remarks() {}

  static Optional<Stated> datum(List<String> lines, double metres) {
    return length(
        lines,
        "well datum|datum (?:kb|rt|df|elevation)|(?:r?kb|rt|df|kelly bushing)(?: elev\\w*| height)?|elevation (?:kb|rt|df)",
        metres);
  }

  static Optional<Stated> waterDepth(List<String> lines, double metres) {
    return length(lines, "water depth|elevn sf|sea ?(?:floor|bed)", metres)
        .map(depth -> new Stated(Math.abs(depth.value()), depth.source()));
  }

  static Optional<Head.Coordinates> coordinates(List<String> lines) {
    return find(lines, "x|x.?coord\\w*|easting")
        .flatMap(
            x ->
                find(lines, "y|y.?coord\\w*|northing")
                    .map(y -> new Head.Coordinates(number(x), number(y), measure(unit(x)))));
  }

  /** Degrees by which grid north lies east of true north. */
  static Optional<Double> convergence(List<String> lines) {
    return find(lines, "convergence(?: angle)?").map(Remarks::number);
  }

  static Optional<Positions.Measure> measure(String unit) {
    return Units.length(unit).stream()
        .mapToObj(
            metres -> metres == Units.FOOT ? Positions.Measure.FEET : Positions.Measure.METRES)
        .findFirst();
  }

  /** The unit in a line such as "Unit in depth: ft", "Depths in feet" or "Units: m". */
  static Optional<StatedUnit> unit(List<String> lines, Domain domain) {
    String subject = domain == Domain.TIME ? "(?:times?|[to]wt)" : "(?:depths?|md|z)";
    Pattern statement =
        Pattern.compile(
            "(?i)(?:\\bunits? (?:in|of) "
                + subject
                + "|\\b"
                + subject
                + "[ _-](?:units?|(?:are |is )?in)|^\\W*(?:all )?units?(?= *[:=]| are| in))\\b(.*)");
    return lines.stream()
        .map(statement::matcher)
        .filter(Matcher::find)
        .flatMap(found -> Arrays.stream(found.group(1).split("[,;]|\\band\\b", -1)))
        .flatMap(words -> StatedUnit.in(words).stream())
        .filter(unit -> unit.domain() == domain)
        .findFirst();
  }

  /** The unit in Petrel's line "Unit in X and Y direction: m". */
  static Optional<StatedUnit> unitOfMap(List<String> lines) {
    return lines.stream()
        .filter(line -> line.matches("(?i).*units? (?:in|of) x.*"))
        .flatMap(line -> StatedUnit.in(line).stream())
        .findFirst();
  }

  /** One-way or two-way, if a text speaks of just one. */
  static Optional<WellOptions.Travel> travel(String text) {
    boolean one = Pattern.compile("(?i)(?<!\\p{L})(?:owt|(?:one|1).?way)").matcher(text).find();
    boolean two = Pattern.compile("(?i)(?<!\\p{L})(?:twt|(?:two|2).?way)").matcher(text).find();
    return one == two
        ? Optional.empty()
        : Optional.of(one ? WellOptions.Travel.ONE_WAY : WellOptions.Travel.TWO_WAY);
  }

  private static Optional<Stated> length(List<String> lines, String label, double metres) {
    return find(lines, label)
        .map(
            found -> {
              double unstated =
                  StatedUnit.in(found.group())
                      .filter(unit -> unit.domain() == Domain.DEPTH)
                      .map(StatedUnit::factor)
                      .orElse(metres);
              return new Stated(
                  number(found) * Units.length(unit(found)).orElse(unstated),
                  "the comment " + Notes.quoted(found.group().replaceFirst("\\s*\\(\\w*$", "")));
            });
  }

  private static Optional<Matcher> find(List<String> lines, String label) {
    Pattern pattern = Pattern.compile("(?i)\\b(?:" + label + ")" + VALUE);
    return lines.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
  }

  private static double number(Matcher found) {
    return NumberStyle.PLAIN.parse(found.group(1).replaceAll("\\s", ""));
  }

  private static String unit(Matcher found) {
    return Objects.requireNonNullElse(found.group(2), "");
  }
}
