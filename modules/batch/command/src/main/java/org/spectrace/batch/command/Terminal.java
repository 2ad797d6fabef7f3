package org.spectrace.batch.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a command talks.
 *
 * @param out for results
 * @param err for warnings, errors and progress
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  /**
   * Prints a line to {@code err}. Control characters from files and names must not steer the
   * terminal.
   */
  void tell(String line) {
    err.println(printable(LOGIN.matcher(line).replaceAll("$1")));
    err.flush();
  }

  void warn(List<String> sentences) {
    sentences.forEach(sentence -> tell("Warning: " + sentence));
  }

  /** The user and password of a URL, which a usage error would repeat. */
  private static final Pattern LOGIN = Pattern.compile("(?i)(https?:/+)[^/\\s]*@");

  /** Control codes, line separators, and the marks that reorder the rest of a line. */
  static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

  static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
