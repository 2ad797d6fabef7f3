package org.spectrace.formats.horizons;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;

/**
 * What a file says of the picks below it.
 *
 * @param entries the latest value of each, as it is written
 */
record Heading(Map<Key, String> entries) {
  static final Heading NONE = new Heading(Map.of());

  /** What a line may state, with its spellings as lower-case letters alone. */
  enum Key {
    NAME("horizon(?:name)?(?:is)?"),
    DOMAIN("(?:horizon)?(?:data|z|vertical)?domain(?:is)?"),
    Z_UNIT("(?:export)?(?:z|vertical)units?(?:is)?|units?(?:in|of)z(?:direction)?"),
    TIME_UNIT("(?:export)?timeunits?(?:is)?|units?(?:in|of)time"),
    DEPTH_UNIT("(?:export)?depthunits?(?:is)?|units?(?:in|of)depth"),
    MAP_UNIT(
        "(?:export)?(?:xy|horizontal|coordinate|map)units?(?:is)?|units?(?:in|of)x(?:and)?y(?:direction)?"),
    ANY_UNIT("units?");

    private final Pattern spelling;

    Key(String spellings) {
      spelling = Pattern.compile(spellings);
    }
  }

  /** As in OpenWorks's "#Export_Z_Unit____-> feet", and "# Horizon: Top". */
  private static final Pattern ENTRY =
      Pattern.compile("[#@!\\s\"]*+([A-Za-z][\\w ./-]{0,60}?)[\\s_.]*+(?:->|[:=])\\s*+(.+)");

  private static final Pattern UNSAID = Pattern.compile("(?i)unknown|unspecified|default");

  static boolean isPart(String line) {
    return !NONE.with(line).equals(NONE);
  }

  /** What holds after some lines. */
  static Heading of(List<String> lines) {
    Heading heading = NONE;
    for (String line : lines) {
      heading = heading.with(line);
    }
    return heading;
  }

  /** What holds after one more line. */
  Heading with(String line) {
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      return this;
    }
    String letters = entry.group(1).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    String value = entry.group(2).replaceAll("^[\",;\\s]++|(?<![\",;\\s])[\",;\\s]++$", "");
    Map<Key, String> changed = new HashMap<>(entries);
    Stream.of(Key.values())
        .filter(key -> key.spelling.matcher(letters).matches())
        .forEach(key -> changed.put(key, value));
    return new Heading(changed);
  }

  /** This and the rest are empty where nothing is said. */
  String name() {
    return entries.getOrDefault(Key.NAME, "");
  }

  String domain() {
    return said(Key.DOMAIN);
  }

  String mapUnit() {
    return said(Key.MAP_UNIT);
  }

  /** The unit of Z. A header may list a project's units for both domains. */
  String unit(Domain likely) {
    // A bare "unit" that is a length may be that of the map.
    boolean ofZ =
        StatedUnit.in(said(Key.ANY_UNIT))
            .filter(unit -> unit.domain() == Domain.TIME || likely == Domain.DEPTH)
            .isPresent();
    return Stream.of(
            said(Key.Z_UNIT),
            said(likely == Domain.TIME ? Key.TIME_UNIT : Key.DEPTH_UNIT),
            said(Key.TIME_UNIT),
            said(Key.DEPTH_UNIT),
            ofZ ? said(Key.ANY_UNIT) : "")
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String said(Key key) {
    String value = entries.getOrDefault(key, "");
    return UNSAID.matcher(value).matches() || NumberStyle.meansNoValue(value) ? "" : value;
  }
}
