package org.spectrace.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectrace.core.model.InputException;

/** Words to and from one line, quoted as a POSIX shell reads them. */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.,:=/+@%-]+");
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)|(\\s+)");

  private ShellWords() {}

  /** The words on one line, in quotes where they need them. */
  public static String join(List<String> words) {
    return words.stream()
        .map(
            word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'")
        .collect(Collectors.joining(" "));
  }

  /**
   * The words of a line. Quotes keep spaces; nothing is expanded.
   *
   * @throws InputException if a quote is left open
   */
  public static List<String> split(String line) {
    String text = line.strip() + " ";
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    Matcher piece = PIECE.matcher(text);
    for (int at = 0; at < text.length() && !text.isBlank(); at = piece.end()) {
      if (!piece.region(at, text.length()).lookingAt()) {
        throw new InputException("A quote is left open in: " + line);
      }
      if (piece.group(4) != null) {
        words.add(word.toString());
        word.setLength(0);
      } else {
        String found = piece.group();
        word.append(piece.group(3) != null ? found : found.substring(1, found.length() - 1));
      }
    }
    return words;
  }
}
