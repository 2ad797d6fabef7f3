package org.spectrace.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

/** The lines of a file's text header that say what its values are. */
public final class OutputDescription {
  private static final String OUTPUT = "Output: ";
  private static final String SCALE = "Scale: ";
  private static final String CLASSES = "Classes: ";
  private static final String BETWEEN_CLASSES = " | ";
  private static final Pattern WITH_UNIT = Pattern.compile("(.+) \\(([^()]+)\\)");
  private static final Pattern CARD_NUMBER = Pattern.compile("^C[ \\d]\\d ?");

  /** How a header holds a character that is not ASCII. */
  private static final Pattern CODE_POINT = Pattern.compile("<U\\+([0-9A-F]{4,5})>");

  private OutputDescription() {}

  /** Values that swing about zero are what any seismic file holds, so they need no scale. */
  static List<String> lines(Output output, Domain domain) {
    List<String> lines = new ArrayList<>();
    lines.add(OUTPUT + output.unit().label(output.title(), domain));
    if (output.scale() != Output.Scale.SIGNED) {
      lines.add(SCALE + output.scale().name().toLowerCase(Locale.ROOT));
    }
    if (!output.classes().isEmpty()) {
      lines.add(CLASSES + String.join(BETWEEN_CLASSES, output.classes()));
    }
    return lines;
  }

  /**
   * What a file holds, if Spectrace wrote it. Its name is not stored.
   *
   * @param header the cards of its text header, as {@link Inspection#text} gives them
   */
  public static Optional<Output> read(List<String> header) {
    List<String> lines = unwrapped(header);
    if (after("Made by Spectrace ", lines).isEmpty()) {
      return Optional.empty();
    }
    String word = after(SCALE, lines).orElse("");
    Output.Scale scale =
        Arrays.stream(Output.Scale.values())
            .filter(kind -> kind.name().equalsIgnoreCase(word))
            .findFirst()
            .orElse(Output.Scale.SIGNED);
    List<String> classes =
        after(CLASSES, lines)
            .map(names -> List.of(names.split(Pattern.quote(BETWEEN_CLASSES))))
            .orElse(List.of());
    return after(OUTPUT, lines)
        .map(
            label -> {
              Matcher parts = WITH_UNIT.matcher(label);
              return parts.matches()
                  ? new Output("stored", parts.group(1), Unit.of(parts.group(2)), scale, classes)
                  : new Output("stored", label, Unit.NONE, scale, classes);
            });
  }

  /** The input and the chain that a header names, which the files of one run have in common. */
  public static String origin(List<String> header) {
    List<String> lines = unwrapped(header);
    return (after("Input: ", lines).orElse("") + " " + after("Chain: ", lines).orElse("")).strip();
  }

  /** An indented card goes on from the one before. */
  private static List<String> unwrapped(List<String> header) {
    List<String> lines = new ArrayList<>();
    for (String card : header) {
      String text = CARD_NUMBER.matcher(card).replaceFirst("").stripTrailing();
      if (text.startsWith(" ") && !lines.isEmpty()) {
        text = lines.remove(lines.size() - 1) + " " + text.strip();
      }
      lines.add(text);
    }
    return lines;
  }

  private static Optional<String> after(String start, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .map(text -> CODE_POINT.matcher(text).replaceAll(OutputDescription::character))
        .findFirst();
  }

  /** Controls and other invisible characters stay spelt out. */
  private static String character(MatchResult code) {
    String character = Character.toString(Integer.parseInt(code.group(1), 16));
    return Matcher.quoteReplacement(character.matches("\\p{C}") ? code.group() : character);
  }
}
