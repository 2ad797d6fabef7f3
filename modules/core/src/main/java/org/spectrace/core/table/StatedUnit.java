package org.spectrace.core.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.model.Domain;

/** A unit of time or length, as a file writes it. */
public enum StatedUnit {
  /** Milliseconds. */
  MS(1, Domain.TIME, "ms|msecs?|millisec(?:ond)?s?"),
  /** Microseconds. */
  US(1e-3, Domain.TIME, "[uµμ]s|usecs?|microsec(?:ond)?s?"),
  /** Seconds. */
  S(1000, Domain.TIME, "s|secs?|seconds?"),
  /** Metres. */
  M(1, Domain.DEPTH, "m|metres?|meters?"),
  /** Kilometres. */
  KM(1000, Domain.DEPTH, "km|kilometres?|kilometers?"),
  /** Feet. The US survey foot, longer by two parts in a million, is taken as the same. */
  FT(
      0.3048,
      Domain.DEPTH,
      "(?:us[ _-]?(?:survey[ _-]?)?)?(?:ft|feet|foot)(?:[ _-]?us)?|(?<=[(\\[])f");

  /** A unit may be joined to a short title, as in "TWTms"; but "times" is not in seconds. */
  private static final String START =
      "(?:(?<!\\p{L})|(?<=^(?:[xyzt]|twt|owt|time|depth|md|tvd|tvdss))(?=ms|sec|ft|feet))";

  private final double factor;
  private final Domain domain;
  private final Pattern spelling;

  StatedUnit(double factor, Domain domain, String spellings) {
    this.factor = factor;
    this.domain = domain;
    spelling = Pattern.compile(START + "(?:" + spellings + ")(?!\\p{L})");
  }

  /** The first unit in text such as "TWT (s)", "depth_ft" or "TimeMs". */
  public static Optional<StatedUnit> in(String text) {
    String words = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ").toLowerCase(Locale.ROOT);
    Optional<StatedUnit> first = Optional.empty();
    int start = words.length();
    for (StatedUnit unit : values()) {
      Matcher found = unit.spelling.matcher(words);
      // Of two that start together the later wins: "US ft" is no microsecond.
      if (found.find() && found.start() <= start) {
        first = Optional.of(unit);
        start = found.start();
      }
    }
    return first;
  }

  /** The ms or m in one of it. */
  public double factor() {
    return factor;
  }

  /** {@link Domain#DEPTH} for any length. */
  public Domain domain() {
    return domain;
  }
}
