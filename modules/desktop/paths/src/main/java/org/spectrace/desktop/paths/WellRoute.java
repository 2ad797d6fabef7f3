package org.spectrace.desktop.paths;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.Lookup;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.View;

/** Asks which wells a line goes through. A well is any named dot that a module draws on maps. */
final class WellRoute {
  private WellRoute() {}

  /**
   * The wells are taken in the order in which they are ticked.
   *
   * @throws InputException if the survey has, or the user chooses, fewer than two
   */
  static Optional<TracePath> ask(DataSet data) {
    Map<String, TracePath.Cell> wells = wellsOf(data);
    if (wells.size() < 2) {
      throw new InputException(
          "A line through wells needs two of them inside the survey; import wells first, or draw the line on a map.");
    }
    List<String> chosen = new ArrayList<>();
    JLabel order = new JLabel("Tick the wells in the order that the line visits them.");
    Box boxes = Box.createVerticalBox();
    for (String name : wells.keySet()) {
      JCheckBox box = new JCheckBox(Controls.plain(name));
      box.addActionListener(
          event -> {
            if (!chosen.remove(name)) {
              chosen.add(name);
            }
            order.setText(Controls.plain(String.join(" – ", chosen)));
          });
      boxes.add(box);
    }
    JScrollPane list = new JScrollPane(boxes);
    list.setPreferredSize(new Dimension(380, 220));
    NotifyDescriptor question =
        new NotifyDescriptor.Confirmation(
            new Object[] {order, list},
            "Line Through Wells",
            NotifyDescriptor.OK_CANCEL_OPTION,
            NotifyDescriptor.PLAIN_MESSAGE);
    if (!NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
      return Optional.empty();
    }
    List<TracePath.Cell> corners = chosen.stream().map(wells::get).toList();
    if (corners.stream().distinct().count() < 2) {
      throw new InputException("A line needs two wells on different traces; tick more.");
    }
    return Optional.of(
        new TracePath(chosen.get(0) + " to " + chosen.get(chosen.size() - 1), corners));
  }

  /** Each where it meets the map in front, or else the time of the time slice. */
  private static Map<String, TracePath.Cell> wellsOf(DataSet data) {
    View view = data.frontStudy().view();
    Geometry grid = data.volume().geometry();
    Slice map = view.isMap() ? view.slice() : Slice.along(grid, new Surface.Flat(view.time()));
    Map<String, TracePath.Cell> wells = new LinkedHashMap<>();
    for (Overlay overlay : Lookup.getDefault().lookupAll(Overlay.class)) {
      for (Mark mark : overlay.marks(data, map)) {
        if (mark instanceof Marker dot && !dot.name().isEmpty()) {
          long row = grid.rows() - 1 - Math.round(dot.sample());
          long column = Math.round(dot.column());
          if (row >= 0 && row < grid.rows() && column >= 0 && column < grid.columns()) {
            wells.putIfAbsent(dot.name(), new TracePath.Cell((int) row, (int) column));
          }
        }
      }
    }
    return wells;
  }
}
