package org.spectrace.desktop.workbench.trace;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.SideTrack;

/** What the modules draw beside the picked trace's time-frequency picture. */
final class SideTracks extends JComponent {
  private List<SideTrack> tracks = List.of();
  private @Nullable SectionView beside;

  SideTracks(Viewport sections) {
    setName("side tracks");
    setVisible(false);
    Controls.followWhileShown(this, sections, this::repaint);
  }

  void show(DataSet data, int trace) {
    tracks =
        Lookup.getDefault().lookupAll(Overlay.class).stream()
            .flatMap(
                overlay ->
                    Dialogs.guarded(
                        overlay, () -> overlay.beside(data, trace), Optional.<SideTrack>empty())
                        .stream())
            .toList();
    setToolTipText(
        Controls.plain(tracks.stream().map(SideTrack::title).collect(Collectors.joining("; "))));
    setPreferredSize(new Dimension(tracks.stream().mapToInt(SideTrack::width).sum(), 0));
    setVisible(!tracks.isEmpty());
    revalidate();
    repaint();
  }

  void levelWith(SectionView neighbour) {
    beside = neighbour;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    FigureStyle style = Controls.figureStyle();
    graphics.setColor(style.paper());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    SectionFigure figure = beside == null ? null : beside.figure().orElse(null);
    if (figure == null) {
      return;
    }
    int left = 0;
    for (SideTrack track : tracks) {
      Graphics2D g = (Graphics2D) graphics.create(left, 0, track.width(), getHeight());
      style.prepare(g);
      track.paint(
          g, new Rectangle(0, figure.plot().y, track.width(), figure.plot().height), figure::y);
      g.dispose();
      left += track.width();
    }
  }
}
