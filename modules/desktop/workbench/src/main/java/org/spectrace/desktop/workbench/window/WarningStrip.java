package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.openide.util.ImageUtilities;
import org.spectrace.desktop.api.view.Controls;

/** What the reader and the steps have to say, beneath the view; hidden while that is nothing. */
final class WarningStrip extends JPanel {
  private final JTextArea text = Controls.note("");
  private Set<String> sentences = new LinkedHashSet<>();

  WarningStrip() {
    super(new BorderLayout(8, 0));
    setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    text.setForeground(Controls.figureStyle().ink());
    JLabel icon =
        new JLabel(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/warning.svg"));
    icon.setVerticalAlignment(SwingConstants.TOP);
    add(icon, BorderLayout.WEST);
    add(text, BorderLayout.CENTER);
    setVisible(false);
  }

  /** Starts again from some sentences, and returns where any thread can add more. */
  Consumer<String> restart(List<String> known) {
    Set<String> fresh = new LinkedHashSet<>(known);
    sentences = fresh;
    // Sentences that are about to be said again stay meanwhile, so that the view does not jump.
    Timer later = new Timer(400, event -> update());
    later.setRepeats(false);
    later.start();
    return sentence ->
        EventQueue.invokeLater(
            () -> {
              fresh.add(sentence);
              update();
            });
  }

  private void update() {
    text.setText(String.join("\n", sentences));
    setVisible(!sentences.isEmpty());
  }
}
