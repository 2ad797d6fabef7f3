package org.spectrace.formats.segy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.io.Arrangement;

/**
 * What stands before the first trace. A Seismic Unix file has blank ones.
 *
 * @param origin present if Spectrace wrote the file
 */
record FileHeaders(
    TextHeader text, BinaryHeader binary, Stanzas stanzas, Optional<OutputText.Origin> origin) {
  /** Processing histories name many depths, so the word alone is not enough. */
  private static final Pattern OF_DEPTH =
      Pattern.compile(
          "(?<!(water|source|shot|gun|array|streamer|cable|receiver|tow|hole|charge) )\\bdepth[ _-]*"
              + "(section|cube|volume|domain|data|migra|min|max|range|interval|step|sampl|stack|conver|imag|axis)"
              + "|\\b(domain|axis|type|in|to)\\W+depth\\b|\\b([a-z]?p(re|o)?sdm|tvdss)\\b"
              + "|\\b(sampl\\w+ (interval|rate)|z.?(step|range|unit))[^a-z]*(m|ft|feet|met(er|re)s?)\\b");

  private static final Pattern OF_TIME =
      Pattern.compile(
          "\\b(converted|stretched|scaled|back) to time\\b|\\bdomain\\W+(time|twt)\\b|depth.to.time");
  private static final Pattern OF_LOCATION =
      Pattern.compile(
          "(?i)\\b(crs|epsg|utm|projection|geodetic|spheroid|ellipsoid|datum|coordinate (ref|sys)|state plane|wgs ?84|nad ?(27|83)|ed ?50)");
  private static final Pattern CARD_NUMBER = Pattern.compile("^C ?\\d{0,2} ");
  private static final int MOST_LOCATION_CARDS = 8;

  static FileHeaders read(Reading reading, Layout layout) {
    SharedFile file = reading.file();
    Stanzas stanzas = new Stanzas(file, layout);
    if (!layout.hasFileHeaders()) {
      return new FileHeaders(
          new TextHeader(" ".repeat(TextHeader.BYTES)),
          BinaryHeader.ofStack(),
          stanzas,
          Optional.empty());
    }
    if (stanzas.redefineHeaders()
        && !reading.isLegacy()
        && reading
            .option(Overrides.INLINE_BYTE)
            .or(() -> reading.option(Overrides.X_BYTE))
            .isEmpty()) {
      reading.warn(
          "defines its own trace header layout in its extended text, which is not read; if fields have moved, give --inline-byte, --crossline-byte, --x-byte and --y-byte.");
    }
    TextHeader text = TextHeader.read(file, 0);
    return new FileHeaders(
        text,
        BinaryHeader.read(file, layout.endian()),
        stanzas,
        OutputText.origin(text)
            .filter(origin -> !reading.isLegacy() || origin.unit() == LengthUnit.M));
  }

  /** Whether the text, which is free in form, seems to describe depth data. */
  boolean speakOfDepth() {
    String words = String.join(" | ", cards()).toLowerCase(Locale.ROOT).replaceAll(" +", " ");
    return origin.isEmpty() && OF_DEPTH.matcher(words).find() && !OF_TIME.matcher(words).find();
  }

  /** The cards that name the coordinate system. In an output they follow those on the run. */
  List<String> locationCards() {
    return cards().stream()
        .dropWhile(card -> origin.isPresent() && !card.equals(CopiedHeaders.DESCRIPTION))
        .filter(card -> OF_LOCATION.matcher(card).find())
        .limit(MOST_LOCATION_CARDS)
        .toList();
  }

  private List<String> cards() {
    return IntStream.range(0, TextHeader.CARDS)
        .mapToObj(i -> CARD_NUMBER.matcher(text.card(i)).replaceFirst("").strip())
        .toList();
  }

  /** The card of an output whose traces follow a path. Their line numbers are those of a cube. */
  Optional<String> arbitraryLineCard() {
    return cards().stream()
        .filter(card -> origin.isPresent() && card.startsWith(Arrangement.ARBITRARY_LINE))
        .findFirst();
  }
}
