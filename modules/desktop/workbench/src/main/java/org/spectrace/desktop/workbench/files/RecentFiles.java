package org.spectrace.desktop.workbench.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.menu.LiveMenu;

/** File &gt; Recent Files: seismic files, each with the overrides that it had, and workspaces. */
@ActionID(category = "File", id = "org.spectrace.desktop.RecentFiles")
@ActionRegistration(displayName = "Recent Files", lazy = false)
@ActionReference(path = "Menu/File", position = 120)
public final class RecentFiles extends LiveMenu {
  private static final int MOST = 12;

  /** Raised if the meaning of an entry changes. */
  private static final String KEY = "recent.v1.";

  private record Entry(String file, Map<String, String> overrides) {}

  /** Puts a file at the head of the list. */
  public static synchronized void add(Path file, Map<String, String> overrides) {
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

  private static List<Entry> entries() {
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

  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Recent Files");
    for (Entry entry : entries()) {
      File file = new File(entry.file());
      menu.add(
              Controls.action(
                  file.getName(), () -> Opener.openAgain(file.toPath(), entry.overrides())))
          .setToolTipText(Controls.plain(entry.file()));
    }
    menu.setEnabled(menu.getItemCount() > 0);
    return List.of(menu);
  }
}
