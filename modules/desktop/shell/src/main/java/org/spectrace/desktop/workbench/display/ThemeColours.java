package org.spectrace.desktop.workbench.display;

import java.awt.Color;
import java.util.List;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.ColorUIResource;
import org.jspecify.annotations.Nullable;
import org.openide.modules.OnStart;

/**
 * The platform's tabs and trees read their colours once and keep them for good. Before they do,
 * this puts in colours that follow the theme.
 */
@OnStart
public final class ThemeColours implements Runnable {
  private static final List<String> OF_TABS =
      List.of(
          "background",
          "foreground",
          "activeBackground",
          "activeForeground",
          "selectedBackground",
          "selectedForeground",
          "hoverBackground",
          "hoverForeground",
          "selectedHoverBackground",
          "underlineColor",
          "tabSeparatorColor");
  private static final List<String> OTHERS =
      List.of(
          "TabbedContainer.editor.contentBorderColor",
          "TabbedContainer.view.contentBorderColor",
          "SlidingButton.hoverBackground",
          "SlidingButton.selectedBackground",
          "nb.explorer.unfocusedSelBg",
          "nb.explorer.unfocusedSelFg",
          "Separator.foreground");

  @Override
  public void run() {
    for (String part : OF_TABS) {
      follow("EditorTab." + part);
      follow("ViewTab." + part);
    }
    OTHERS.forEach(ThemeColours::follow);
  }

  private static void follow(String key) {
    Color following = new Following(key);
    UIManager.put(key, (UIDefaults.ActiveValue) table -> current(key) == null ? null : following);
  }

  private static @Nullable Color current(String key) {
    return UIManager.getLookAndFeelDefaults().getColor(key);
  }

  /** Java2D asks a colour for its value each time that it is set. */
  private static final class Following extends ColorUIResource {
    private static final long serialVersionUID = 1;

    private final String key;

    Following(String key) {
      super(Color.GRAY);
      this.key = key;
    }

    @Override
    public int getRGB() {
      Color colour = current(key);
      return colour == null ? super.getRGB() : colour.getRGB();
    }
  }
}
