package org.spectrace.formats.horizons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;

/** What the user should hear about one file. */
final class Notes {
  private static final int LONGEST_QUOTE = 40;

  private final String file;
  private final List<String> sentences = new ArrayList<>();
  private boolean ambiguous;

  Notes(Path file) {
    this.file = String.valueOf(file.getFileName());
  }

  /** A fact, or an assumption with no likely rival. */
  void tell(String sentence) {
    sentences.add(file + ": " + sentence);
  }

  /** An assumption that deserves a look. */
  void doubt(String sentence) {
    tell(sentence);
    ambiguous = true;
  }

  InputException refusal(String sentence) {
    return new InputException(file + ": " + sentence);
  }

  List<String> sentences() {
    return sentences.stream().distinct().toList();
  }

  boolean ambiguous() {
    return ambiguous;
  }

  /** The file's name without its extension, for a horizon that has no other. */
  String stem() {
    return file.replaceFirst("(?<=.)\\.\\w+$", "");
  }

  static String quoted(String text) {
    String plain = text.strip().replaceAll("[\\s\\p{Cc}]+", " ");
    return "'"
        + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain)
        + "'";
  }

  static String span(Range range) {
    return range.from() == range.to()
        ? Numbers.rounded(range.from(), 8)
        : Numbers.rounded(range.from(), 8) + " to " + Numbers.rounded(range.to(), 8);
  }

  /** The range of the values that are not NaN or null. */
  static Optional<Range> rangeOf(DoubleStream values) {
    var all = values.filter(value -> Math.abs(value) < ZValues.HUGE).summaryStatistics();
    return all.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(all.getMin(), all.getMax()));
  }
}
