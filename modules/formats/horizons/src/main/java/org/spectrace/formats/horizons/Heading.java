package org.spectrace.formats.horizons;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.model.Domain;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;

/**
 * What a file says of the picks below it.
 *
 * @param name the horizon's, or empty text
 * @param domain that of Z, as written, or empty text
 * @param unit that of Z, as written, or empty text
 * @param mapUnit that of X and Y, as written, or empty text
 */
record Heading(String name, String domain, String unit, String mapUnit) {
  static final Heading NONE = new Heading("", "", "", "");

  /** As in OpenWorks's "#Export_Z_Unit____-> feet", and "# Horizon: Top". */
  private static final Pattern ENTRY =
      Pattern.compile("[#@!\\s\"]*+([A-Za-z][\\w ./-]{0,60}?)[\\s_.]*+(?:->|[:=])\\s*+(.+)");

  // Keys, as their lower-case letters alone.
  private static final Pattern NAME = Pattern.compile("horizon(?:name)?(?:is)?");
  private static final Pattern DOMAIN =
      Pattern.compile("(?:horizon)?(?:data|z|vertical)?domain(?:is)?|ztype");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:export)?(?:z|vertical|depth|time)units?(?:is)?|units?(?:in|of)(?:z|depth|time)(?:direction)?");
  private static final Pattern MAP_UNIT =
      Pattern.compile(
          "(?:export)?(?:xy|horizontal|coordinate|map)units?(?:is)?|units?(?:in|of)x(?:and)?y(?:direction)?");

  /** It may be the unit of Z or of the map, so only a unit of time says anything. */
  private static final Pattern ANY_UNIT = Pattern.compile("units?");

  private static final Pattern UNSAID = Pattern.compile("(?i)unknown|unspecified|default");

  static boolean isPart(String line) {
    return !NONE.with(line).equals(NONE);
  }

  /** What holds after one more line. */
  Heading with(String line) {
    Matcher entry = ENTRY.matcher(line.replace('\u00A0', ' '));
    if (!entry.matches()) {
      return this;
    }
    String key = entry.group(1).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    String value = entry.group(2).replaceAll("^[\",;\\s]++|(?<![\",;\\s])[\",;\\s]++$", "");
    if (NAME.matcher(key).matches()) {
      return new Heading(value, domain, unit, mapUnit);
    }
    String said = UNSAID.matcher(value).matches() || NumberStyle.meansNoValue(value) ? "" : value;
    if (DOMAIN.matcher(key).matches()) {
      return new Heading(name, said, unit, mapUnit);
    }
    boolean ofTime = StatedUnit.in(said).filter(known -> known.domain() == Domain.TIME).isPresent();
    if (UNIT.matcher(key).matches() || (ofTime && ANY_UNIT.matcher(key).matches())) {
      return new Heading(name, domain, said, mapUnit);
    }
    return MAP_UNIT.matcher(key).matches() ? new Heading(name, domain, unit, said) : this;
  }

  /** What the comments of a grid say. */
  static Heading of(List<String> lines) {
    Heading heading = NONE;
    for (String line : lines) {
      heading = heading.with(line);
    }
    return heading;
  }
}
