package org.spectrace.boot.modules;

import java.util.Collection;
import java.util.List;

/** Turns what a user calls a module into its code name. */
final class Names {
  private Names() {}

  /** A code name stands for itself, and {@code peak-frequency} for {@code *.peakfrequency}. */
  static String resolve(String word, Collection<String> codeNames) {
    if (codeNames.contains(word)) {
      return word;
    }
    String ending = "." + word.replace("-", "");
    List<String> found = codeNames.stream().filter(name -> name.endsWith(ending)).sorted().toList();
    if (found.size() > 1) {
      throw new Refusal(
          "'" + word + "' could be " + String.join(" or ", found) + "; give the whole name.");
    }
    return found.isEmpty() ? word : found.get(0);
  }
}
