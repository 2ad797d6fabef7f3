package org.spectrace.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spectrace.core.model.InputException;

/** What the user should hear about one file. */
public final class Notes {
  private static final int LONGEST_QUOTE = 40;

  private final String file;
  private final List<String> sentences = new ArrayList<>();
  private boolean ambiguous;

  /** Nothing yet. Every sentence will start with the name of the file. */
  public Notes(Path file) {
    this.file = String.valueOf(file.getFileName());
  }

  /** A fact, or an assumption with no likely rival. */
  public void tell(String sentence) {
    sentences.add(file + ": " + sentence);
  }

  /** An assumption that deserves a look. */
  public void doubt(String sentence) {
    tell(sentence);
    ambiguous = true;
  }

  /** A fault to throw, with its cause and the way out. */
  public InputException refusal(String sentence) {
    return new InputException(file + ": " + sentence);
  }

  /** The facts and assumptions, each once. */
  public List<String> sentences() {
    return sentences.stream().distinct().toList();
  }

  /** Whether there is a doubt among them. */
  public boolean ambiguous() {
    return ambiguous;
  }

  /** The file's name without its extension, for content that has no other name. */
  public String stem() {
    return file.replaceFirst("(?<=.)\\.\\w+$", "");
  }

  /** Text from the file, fit to stand in a sentence. */
  public static String quoted(String text) {
    String plain = text.strip().replaceAll("[\\s\\p{Cc}]+", " ");
    return "'"
        + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain)
        + "'";
  }
}
