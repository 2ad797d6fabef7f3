package org.spectrace.boot;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.spectrace.boot.modules.Inventory;
import org.spectrace.boot.modules.Modules;

/** What was wrong with the modules as the desktop started, kept until there is a window. */
public final class StartReport {
  /** Makes the platform log a module that fails, where it would ask whether to exit. */
  private static final String NO_QUESTIONS = "netbeans.full.hack";

  private static final List<String> WARNINGS = new ArrayList<>();
  private static final Set<String> EXPECTED = new TreeSet<>();

  private StartReport() {}

  static synchronized void open(Modules modules) {
    WARNINGS.addAll(modules.openDesktop());
    Inventory inventory = modules.inventory();
    WARNINGS.addAll(inventory.warnings());
    EXPECTED.addAll(inventory.enabled());
    System.setProperty(NO_QUESTIONS, "true");
  }

  /** Gives a sentence for each failure, once, given the code names of the modules that loaded. */
  public static synchronized List<String> close(Set<String> loaded) {
    System.clearProperty(NO_QUESTIONS);
    List<String> sentences = new ArrayList<>(WARNINGS);
    EXPECTED.removeAll(loaded);
    for (String name : EXPECTED) {
      sentences.add(
          "The module "
              + name
              + " failed to load and is disabled; the details are in var/log/messages.log in the user directory.");
    }
    WARNINGS.clear();
    EXPECTED.clear();
    return sentences;
  }
}
