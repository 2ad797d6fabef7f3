package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.prefs.Preferences;
import org.openide.util.NbPreferences;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;

/**
 * The seismic files, each with the overrides that it had, and the workspaces that were opened last.
 */
public final class RecentFiles {
  private static final int MOST = 12;

  /** Raised if the meaning of an entry changes. */
  private static final String KEY = "recent.v1.";

  public record Entry(String file, Map<String, String> overrides) {}

  private RecentFiles() {}

  /** Puts a file at the head of the list. */
  static synchronized void add(Path file, Map<String, String> overrides) {
    String path = file.toAbsolutePath().normalize().toString();
    List<Entry> entries = new ArrayList<>(List.of(new Entry(path, overrides)));
    entries().stream()
        .filter(old -> !old.file().equals(path))
        .limit(MOST - 1)
        .forEach(entries::add);
    for (int i = 0; i < entries.size(); i++) {
      preferences().put(KEY + i, entries.get(i).file());
      preferences()
          .put(
              KEY + i + ".overrides",
              Chain.of(new StepCall("open", entries.get(i).overrides())).toString());
    }
  }

  public static List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < MOST && preferences().get(KEY + i, null) != null; i++) {
      entries.add(
          new Entry(
              preferences().get(KEY + i, ""),
              overridesIn(preferences().get(KEY + i + ".overrides", "open"))));
    }
    return entries;
  }

  private static Map<String, String> overridesIn(String text) {
    try {
      return Chain.parse(text).calls().stream().findFirst().map(StepCall::options).orElse(Map.of());
    } catch (InputException damaged) {
      return Map.of();
    }
  }

  private static Preferences preferences() {
    return NbPreferences.forModule(RecentFiles.class);
  }
}
