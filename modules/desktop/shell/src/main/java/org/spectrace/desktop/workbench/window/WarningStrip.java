package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  private final Supplier<List<String>> ofReader;
  private Set<String> sentences = new LinkedHashSet<>();

  WarningStrip(Supplier<List<String>> ofReader) {
    super(new BorderLayout(8, 0));
    this.ofReader = ofReader;
    setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    text.setForeground(Controls.figureStyle().ink());
    JLabel icon =
        new JLabel(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/warning.svg"));
    icon.setVerticalAlignment(SwingConstants.TOP);
    add(icon, BorderLayout.WEST);
    add(text, BorderLayout.CENTER);
    setVisible(false);
  }

  /** Starts again from what the reader says, and returns where any thread can add more. */
  Consumer<String> restart() {
    Set<String> fresh = new LinkedHashSet<>();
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
    List<String> shown = merged(ofReader.get(), sentences);
    text.setText(String.join("\n", shown));
    setVisible(!shown.isEmpty());
  }

  /** The reader's counts grow as more is read, and only the latest of each is kept. */
  static List<String> merged(List<String> ofReader, Collection<String> heard) {
    List<String> wordings = ofReader.stream().map(WarningStrip::gist).toList();
    return Stream.concat(
            ofReader.stream(),
            heard.stream().filter(sentence -> !wordings.contains(gist(sentence))))
        .toList();
  }

  /** The last clause, without numbers: a count before it may turn from singular to plural. */
  private static String gist(String sentence) {
    return sentence.substring(sentence.lastIndexOf(';') + 1).replaceAll("\\d+", "");
  }
}
