package org.spectrace.formats.segy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;

/**
 * The text header of a file that Spectrace writes. The first two cards are read back, for what the
 * other headers cannot hold: the domain, and a start that 16 bits would round.
 */
final class OutputText {
  private static final String SIGNATURE = "Spectrace SEG-Y output, format version ";

  /** Version 1 has no feet, and may carry lags, weights and units that are no longer true. */
  static final int VERSION = 2;

  private static final Pattern FIRST_CARD = Pattern.compile("C 1 " + SIGNATURE + "(\\d{1,6}).*");
  private static final Pattern AXIS =
      Pattern.compile("C 2 (Time|Depth) of first sample: (\\S+) (ms?|ft)");
  private static final int WIDTH = TextHeader.CARD_WIDTH - "C 1 ".length();
  private static final String INDENT = "  ";

  /** The vertical axis that a file was written with. */
  record Origin(int version, Domain domain, double start, LengthUnit unit) {}

  private OutputText() {}

  /**
   * Lays out the cards.
   *
   * @param sampling in ms, or in the unit of depth
   * @param paragraphs each starts a card, and is wrapped; what does not fit is marked as cut
   */
  static TextHeader compose(
      Sampling sampling, LengthUnit unit, int revision, List<String> paragraphs) {
    List<String> cards = new ArrayList<>();
    cards.add(SIGNATURE + VERSION);
    cards.add(
        (sampling.domain() == Domain.TIME ? "Time" : "Depth")
            + " of first sample: "
            + Numbers.rounded(Math.rint(sampling.start() * 1e9) / 1e9, 15)
            + " "
            + (sampling.domain() == Domain.TIME ? "ms" : unit.symbol()));
    paragraphs.forEach(paragraph -> wrap(printable(paragraph), cards));
    int room = TextHeader.CARDS - 2;
    if (cards.size() > room) {
      cards.subList(room - 1, cards.size()).clear();
      cards.add(INDENT + "... (cut to fit)");
    }
    cards.addAll(Collections.nCopies(room - cards.size(), ""));
    cards.add(revision == 1 ? "SEG Y REV1" : "SEG-Y_REV2.0");
    cards.add("END TEXTUAL HEADER");
    StringBuilder text = new StringBuilder();
    for (int card = 0; card < cards.size(); card++) {
      text.append(String.format(Locale.ROOT, "C%2d %-76s", card + 1, cards.get(card)));
    }
    return new TextHeader(text.toString());
  }

  /** The axis, if Spectrace wrote the header. Later versions keep these two cards. */
  static Optional<Origin> origin(TextHeader header) {
    Matcher axis = AXIS.matcher(header.card(1));
    Matcher first = FIRST_CARD.matcher(header.card(0));
    if (!first.matches() || !axis.matches()) {
      return Optional.empty();
    }
    Domain domain = axis.group(1).equals("Time") ? Domain.TIME : Domain.DEPTH;
    LengthUnit unit = axis.group(3).equals("ft") ? LengthUnit.FT : LengthUnit.M;
    return Numbers.parse(axis.group(2)).stream()
        .mapToObj(start -> new Origin(Integer.parseInt(first.group(1)), domain, start, unit))
        .findFirst();
  }

  /** Anything but printable ASCII becomes its code point, such as {@code <U+00E9>}. */
  private static String printable(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c >= ' ' && c <= '~'
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "<U+%04X>", c))
        .collect(Collectors.joining());
  }

  private static void wrap(String paragraph, List<String> cards) {
    String rest = paragraph;
    while (rest.length() > WIDTH && cards.size() < TextHeader.CARDS) {
      int space = rest.lastIndexOf(' ', WIDTH);
      int end = space > INDENT.length() ? space : WIDTH;
      cards.add(rest.substring(0, end));
      rest = INDENT + rest.substring(end).stripLeading();
    }
    cards.add(rest);
  }
}
