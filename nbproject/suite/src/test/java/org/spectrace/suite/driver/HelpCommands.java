package org.spectrace.suite.driver;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JEditorPane;
import javax.swing.JMenuBar;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;

/** Works the manual's window. */
final class HelpCommands {
  private HelpCommands() {}

  static Optional<String> attempt(List<String> words) {
    Optional<JEditorPane> page =
        Commands.showing(JEditorPane.class)
            .filter(pane -> "help page".equals(pane.getName()))
            .findFirst();
    return switch (words.get(0)) {
      case "f1" -> Commands.showing(JMenuBar.class).findFirst().map(HelpCommands::pressF1);
      case "top" -> page.map(HelpCommands::topOf).filter(text -> text.startsWith(words.get(1)));
      case "follow" -> page.map(pane -> follow(pane, words.get(1)));
      case "fits" -> page.map(pane -> "" + (pane.getWidth() <= pane.getParent().getWidth()));
      default -> throw new IllegalArgumentException("Not a command of the manual: " + words);
    };
  }

  /** Straight to the focus manager, since without a window manager nothing may have the focus. */
  private static String pressF1(Component target) {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .dispatchKeyEvent(
            new KeyEvent(
                target, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_F1, KeyEvent.CHAR_UNDEFINED));
    return "";
  }

  /** The text from the first line in view. */
  private static String topOf(JEditorPane pane) {
    int from = Math.max(0, pane.viewToModel2D(new Point(0, pane.getVisibleRect().y + 10)));
    try {
      return pane.getText(from, pane.getDocument().getLength() - from).strip();
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String follow(JEditorPane pane, String link) {
    if (!pane.getText().contains("href=\"" + link + "\"")) {
      throw new IllegalStateException("The page has no link to " + link);
    }
    pane.fireHyperlinkUpdate(
        new HyperlinkEvent(pane, HyperlinkEvent.EventType.ACTIVATED, null, link));
    return "";
  }
}
