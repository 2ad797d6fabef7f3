package org.spectrace.wells.model.files;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a LAS header: {@code MNEMONIC.UNIT value : description}. */
record LasItem(String name, String unit, String value, String description) {
  /** Not the colon in a time of day. */
  private static final Pattern COLON =
      Pattern.compile("(?<!\\b\\d\\d|\\bhh|\\bmm):|:(?![0-5]\\d\\b|mm|ss)");

  /** As in "I. Res..OHM-M", and in ".ILM .OHMM". */
  private static final Pattern DOTTED_NAME =
      Pattern.compile("(?:.*?[^\\s\\d]\\.|\\.\\p{L}\\S*\\s+)\\.(?!\\d)");

  static Optional<LasItem> parse(String line) {
    Matcher colon = COLON.matcher(line);
    boolean described = colon.find();
    String left = (described ? line.substring(0, colon.start()) : line).strip();
    String description = described ? line.substring(colon.end()).strip() : "";
    Matcher dotted = DOTTED_NAME.matcher(left);
    int dot = dotted.lookingAt() ? dotted.end() - 1 : left.indexOf('.');
    if (dot < 0) {
      return described || !left.contains(" ")
          ? Optional.of(new LasItem(left, "", "", description))
          : Optional.empty();
    }
    String[] rest = left.substring(dot + 1).split("\\s+", 2);
    return Optional.of(
        new LasItem(
            left.substring(0, dot).strip().replaceFirst("^\\.", ""),
            rest[0].replaceFirst("^[\\[(]([^\\[(]*)[\\])]$", "$1"),
            rest.length > 1 ? rest[1].strip() : "",
            description.replaceFirst("\\s*(?:\\{[^}]*}\\s*)?(?:\\|.*)?$", "")));
  }

  /** A curve's unit, also where a blank stands between it and the dot. */
  String curveUnit() {
    return unit.isEmpty() && value.matches("\\p{L}\\S*") ? value : unit;
  }

  boolean is(String mnemonics) {
    return name.toUpperCase(Locale.ROOT).matches(mnemonics);
  }
}
