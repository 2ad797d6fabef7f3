package org.spectrace.desktop.workbench.trace;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/** The input trace as a wiggle, level with the time-frequency picture beside it. */
final class TraceWiggle extends JComponent {
  private static final int WIDTH = 72;

  private @Nullable Section trace;
  private @Nullable SectionView beside;

  TraceWiggle(Viewport sections) {
    setName("compared trace");
    setPreferredSize(new Dimension(WIDTH, 0));
    Controls.followWhileShown(this, sections, this::repaint);
  }

  void show(Section shown, SectionView neighbour) {
    trace = shown;
    beside = neighbour;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    FigureStyle style = Controls.figureStyle();
    style.prepare(g);
    g.setColor(style.paper());
    g.fillRect(0, 0, getWidth(), getHeight());
    SectionFigure figure = beside == null ? null : beside.figure().orElse(null);
    if (trace != null && figure != null) {
      g.setColor(style.ink());
      g.setFont(style.titleFont());
      g.drawString("Trace", 12, Math.round(1.35f * style.lineHeight()));
      g.clipRect(0, figure.plot().y, getWidth(), figure.plot().height);
      Path2D line = lineOf(trace, figure);
      g.draw(line);
      g.clipRect(getWidth() / 2, 0, getWidth(), getHeight());
      g.fill(line);
    }
    g.dispose();
  }

  /** The strongest sample in sight nearly reaches the edge. */
  private Path2D lineOf(Section values, SectionFigure figure) {
    int first = Math.max(0, (int) figure.region().top());
    int last = Math.min(values.down().count() - 1, (int) figure.region().bottom() + 1);
    double peak =
        IntStream.rangeClosed(first, last)
            .mapToDouble(sample -> Math.abs(values.value(0, sample)))
            .max()
            .orElse(0);
    double middle = getWidth() / 2.0;
    Path2D line = new Path2D.Double();
    line.moveTo(middle, figure.y(first));
    for (int sample = first; sample <= last; sample++) {
      line.lineTo(
          middle + (peak > 0 ? 0.9 * middle * values.value(0, sample) / peak : 0),
          figure.y(sample));
    }
    line.lineTo(middle, figure.y(last));
    return line;
  }
}
