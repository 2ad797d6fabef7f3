package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a column of a well's table holds, by its title. The first that fits a title is taken. */
enum Role {
  WELL("well(?:bore)?(?:name|id|identifier)?|uwi|borehole"),
  /** Of a horizon, and so of no well's table. */
  LINE("in?line|il|xl|xline|crossline|cdp|cmp|trace|sp|shotpoint"),
  OTHER(".*(?:velocity|thickness|base|bottom|error|uncertainty).*"),
  MD(
      "(?:top|depth)?(?:md|ahd|dah|measured(?:depth)?|alonghole(?:depth)?)(?:depth|top|(?:from|below|b)?(?:r?kb|rt|df))?"),
  SUBSEA(
      "z|elev(?:ation)?|.*(?:tvd_?ss|sstvd|subsea).*|(?:tvd|depth|(?:true)?vertical(?:depth)?).*(?:ss|msl|sealevel|srd|sd)"),
  TVD(
      "(?:top|depth)?(?:tvd|(?:true)?vertical(?:depth)?)(?:depth|(?:from|below|b)?(?:r?kb|rt|df))?"),
  DEPTH("(?:top|survey|station|geophone|receiver)?depth?(?:top)?|topt"),
  INCLINATION("(?:hole)?(?:inc|incl|inclin\\w*|dev|devi|deviation|drift|angle)(?:angle)?|hdev"),
  AZIMUTH(
      "(?:hole|grid|true|magnetic|mag)?(?:az|azm|azi\\w*|direction|bearing)(?:grid|true|gn|tn|mag)?(?:north)?|hazi"),
  EAST("dx|ew|we|eastwest|[xe]offset|offset[xe]|east(?:ing)?offset|localx|deltax|dispew"),
  NORTH("dy|ns|sn|northsouth|[yn]offset|offset[yn]|north(?:ing)?offset|localy|deltay|dispns"),
  X("(?:map|utm|grid)?(?:x|east(?:ing)?)(?:coord\\w*|utm)?"),
  Y("(?:map|utm|grid)?(?:y|north(?:ing)?)(?:coord\\w*|utm)?"),
  TIME(".*(?:[to]wt|(?:one|two|1|2)way).*|(?:vertical|travel|corrected|seismic)*time|t|tt"),
  NAME(
      "name|(?:well)?(?:tops?|formation|fm|surface|marker|horizon|pick|zone|unit|strat\\w*)(?:name|tops?)?|topn"),
  NONE(".*");

  private static final String UNITS =
      "m|ft|f|feet|met(?:re|er)s?|ms|msec|s|secs?|(?:milli)?seconds?|deg|degs|degrees?|dega|rad|radians|in|usft|ftus";

  private final Pattern titles;

  Role(String titles) {
    this.titles = Pattern.compile("(?:" + titles + ")(?:ms|m|ft|sec|deg)?");
  }

  static Role of(String title) {
    String lower = title.toLowerCase(Locale.ROOT).replaceAll("\\bn\\W{0,3}s\\b", "ns");
    String words =
        Arrays.stream(lower.split("[^a-z0-9]+", -1))
            .filter(word -> !word.matches(UNITS))
            .collect(Collectors.joining());
    return Arrays.stream(values())
        .filter(role -> role.titles.matcher(words).matches())
        .findFirst()
        .orElse(NONE);
  }

  /** What a curve of depths counts. */
  static WellOptions.DepthKind depthKind(LasItem curve) {
    Role role = of(curve.name());
    boolean fromSea = curve.description().matches("(?i).*(?:\\bMSL\\b|sea.?level|sub.?sea).*");
    if (role == SUBSEA || (role == TVD && fromSea)) {
      return WellOptions.DepthKind.TVDSS;
    }
    return role == TVD ? WellOptions.DepthKind.TVD : WellOptions.DepthKind.MD;
  }
}
