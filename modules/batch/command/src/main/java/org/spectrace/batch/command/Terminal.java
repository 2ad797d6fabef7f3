package org.spectrace.batch.command;

import java.io.PrintWriter;
import java.util.List;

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
    err.println(printable(line));
    err.flush();
  }

  void warn(List<String> sentences) {
    sentences.forEach(sentence -> tell("Warning: " + sentence));
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
