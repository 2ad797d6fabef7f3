package org.spectrace.desktop.planting;

import java.awt.GridLayout;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.spectrace.core.model.Numbers;

/** A row for each size that was tried. */
final class ScoreTable {
  private final JPanel panel = new JPanel();

  JComponent component() {
    return panel;
  }

  void clear() {
    panel.removeAll();
    panel.revalidate();
    panel.repaint();
  }

  void show(Verdict verdict) {
    clear();
    panel.setLayout(new GridLayout(0, verdict.scores().size() + 1, 12, 1));
    row(verdict, "Planted", Score::size, verdict::text);
    row(verdict, "Found on", Score::found, Verdict::percent);
    if (verdict.scores().stream().anyMatch(Score::hasLookalikes)) {
      row(verdict, "Stands out on", Score::standingOut, Verdict::percent);
    }
    row(
        verdict,
        "Median error",
        Score::error,
        error -> verdict.text(Double.parseDouble(Numbers.rounded(error, 2))));
    row(verdict, "Within uncertainty", Score::covered, Verdict::percent);
  }

  private void row(
      Verdict verdict, String title, ToDoubleFunction<Score> value, DoubleFunction<String> text) {
    if (Double.isNaN(value.applyAsDouble(verdict.scores().get(0)))) {
      return;
    }
    panel.add(new JLabel(title));
    for (Score score : verdict.scores()) {
      JLabel cell = new JLabel(text.apply(value.applyAsDouble(score)), SwingConstants.TRAILING);
      cell.setEnabled(score.shown());
      panel.add(cell);
    }
  }
}
