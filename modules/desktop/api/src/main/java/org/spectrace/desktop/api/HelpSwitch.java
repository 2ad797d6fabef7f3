package org.spectrace.desktop.api;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.prefs.Preferences;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.openide.util.NbPreferences;
import org.spectrace.desktop.api.view.Controls;

/**
 * Shows or folds the help beneath the fields of every form. The choice is remembered, and until it
 * is made the help is folded on a short screen.
 */
final class HelpSwitch extends JCheckBox {
  private static final String KEY = "fieldHelp";
  private static final int SHORT_SCREEN = 900;
  private static final Set<HelpSwitch> ALL = Collections.newSetFromMap(new WeakHashMap<>());

  private final List<JComponent> notes;

  HelpSwitch(List<JComponent> notes) {
    super("Show help");
    this.notes = notes;
    setName("field help");
    setOpaque(false);
    setFocusable(false);
    setFont(Controls.figureStyle().font());
    setForeground(Controls.figureStyle().faint());
    showNotes(preferences().getBoolean(KEY, isScreenTall()));
    addActionListener(
        event -> {
          boolean shown = isSelected();
          preferences().putBoolean(KEY, shown);
          ALL.forEach(each -> each.showNotes(shown));
        });
    ALL.add(this);
  }

  private void showNotes(boolean shown) {
    setSelected(shown);
    notes.forEach(note -> note.setVisible(shown));
  }

  private static Preferences preferences() {
    return NbPreferences.forModule(HelpSwitch.class);
  }

  private static boolean isScreenTall() {
    return GraphicsEnvironment.isHeadless()
        || Toolkit.getDefaultToolkit().getScreenSize().height > SHORT_SCREEN;
  }
}
