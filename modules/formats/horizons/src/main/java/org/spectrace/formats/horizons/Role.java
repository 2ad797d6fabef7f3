package org.spectrace.formats.horizons;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spectrace.core.parameter.Parameter;

/**
 * What a column may hold, with the option that says so and the titles that other programs give it.
 */
enum Role {
  INLINE("inline", "Inline", "inline numbers", "inlines?|ilines?|il|inl|line|3dline|ln"),
  CROSSLINE("crossline", "Crossline", "crossline numbers", "crosslines?|xlines?|xl|crl|xln|crline"),
  X("x", "X", "X coordinates", "(cdp|cmp|utm|world|map)?x(utm)?|east(ing)?"),
  Y("y", "Y", "Y coordinates", "(cdp|cmp|utm|world|map)?y(utm)?|north(ing)?"),
  CDP("cdp", "CDP", "the numbers along a line", "cdp|cmp"),
  TRACE("trace", "Trace", "trace numbers along a line, from 1", "trace|trc|tr"),
  Z(
      "z",
      "Z",
      "times or depths",
      "z|twtt?|owt|t|(twoway|oneway|elevation)?(travel)?time|twtauto|(elevation)?depth|tvd(ss)?|elevation"),
  NAME("name", "Name", "the horizons' names", "(horizon|surface|event)(name)?|name");

  private static final Pattern TRAILER =
      Pattern.compile(
          "(no|nr|num|number|coord|coordinate|value)?(in)?(ms|msec|s|sec|seconds|milliseconds|m|km|ft|feet|metres|meters)?");

  private final String key;
  private final String title;
  private final String titles;
  private final String holds;

  Role(String key, String title, String holds, String titles) {
    this.key = key;
    this.title = title;
    this.titles = titles;
    this.holds = holds;
  }

  /** The role that a title such as "X-Line No." or "TWT (ms)" names. */
  static Optional<Role> titled(String text) {
    String letters =
        java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[(\\[].*|[^\\p{L}\\d]", "");
    for (int end = Math.min(20, letters.length()); end > 0; end--) {
      if (TRAILER.matcher(letters.substring(end)).matches()) {
        for (Role role : values()) {
          if (letters.substring(0, end).matches(role.titles)) {
            return Optional.of(role);
          }
        }
      }
    }
    return Optional.empty();
  }

  String key() {
    return key;
  }

  /** As it is written within a sentence. */
  String word() {
    return title.equals(title.toUpperCase(Locale.ROOT)) ? title : key;
  }

  boolean isPosition() {
    return this != Z && this != NAME;
  }

  Parameter<Integer> option() {
    return Parameter.whole(key + "-column", title + " column", 1, 10_000)
        .help("The horizon file's column of " + holds + ", counted from 1.");
  }
}
