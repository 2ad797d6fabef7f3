package org.spectrace.desktop.workbench.display;

import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.ContainerEvent;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.CellRendererPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbPreferences;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.TabPictures;

/** Turns the running desktop light or dark, and has the platform start that way next time. */
final class Theme {
  private static final String LIGHT = "com.formdev.flatlaf.FlatLightLaf";
  private static final String DARK = "com.formdev.flatlaf.FlatDarkLaf";
  private static final AWTEventListener LATECOMERS = Theme::componentAdded;

  /** The colours that components were given by hand in the other theme, with this one's. */
  private static Map<Color, Color> replacements = Map.of();

  private static @Nullable Color formerPanel;

  private Theme() {}

  static boolean isDark() {
    return UIManager.getLookAndFeel().getClass().getName().equals(DARK);
  }

  static void setDark(boolean dark) {
    FigureStyle before = Controls.figureStyle();
    formerPanel = UIManager.getColor("Panel.background");
    try {
      UIManager.setLookAndFeel(dark ? DARK : LIGHT);
    } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
      throw new IllegalStateException("The platform lacks FlatLaf", e);
    }
    NbPreferences.root().node("laf").put("laf", dark ? DARK : LIGHT);
    FigureStyle after = Controls.figureStyle();
    replacements =
        Map.of(
            before.paper(),
            after.paper(),
            before.ink(),
            after.ink(),
            before.faint(),
            after.faint());
    for (Window window : Window.getWindows()) {
      restyle(window);
    }
    Toolkit.getDefaultToolkit().removeAWTEventListener(LATECOMERS);
    Toolkit.getDefaultToolkit().addAWTEventListener(LATECOMERS, AWTEvent.CONTAINER_EVENT_MASK);
  }

  /** A hidden tab, a closed window or a menu was in no window when the theme changed. */
  private static void componentAdded(AWTEvent event) {
    if (event.getID() == ContainerEvent.COMPONENT_ADDED
        && event instanceof ContainerEvent added
        && !(added.getContainer() instanceof CellRendererPane)) {
      Component child = added.getChild();
      EventQueue.invokeLater(
          () -> {
            if (TabPictures.within(child).anyMatch(Theme::isStale)) {
              restyle(child);
            }
          });
    }
  }

  private static boolean isStale(Component component) {
    return (component.isBackgroundSet()
            && (component.getBackground().equals(formerPanel)
                || replacements.containsKey(component.getBackground())))
        || (component.isForegroundSet() && replacements.containsKey(component.getForeground()));
  }

  private static void restyle(Component root) {
    SwingUtilities.updateComponentTreeUI(root);
    TabPictures.within(root)
        .forEach(
            component -> {
              replace(
                  component.isBackgroundSet() ? component.getBackground() : null,
                  component::setBackground);
              replace(
                  component.isForegroundSet() ? component.getForeground() : null,
                  component::setForeground);
            });
  }

  private static void replace(@Nullable Color colour, Consumer<Color> set) {
    Color replacement =
        colour == null || colour instanceof UIResource ? null : replacements.get(colour);
    if (replacement != null) {
      set.accept(replacement);
    }
  }
}
