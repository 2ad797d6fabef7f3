package org.spectrace.desktop.kit;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;
import org.spectrace.desktop.model.View;
import org.spectrace.desktop.model.Workspace;

/**
 * Draws a line or a polygon on any map of a cube: a click for each corner, and a double click for
 * the last.
 */
public final class CornerTool implements MouseTool {
  private static final Color COLOUR = new Color(0xFFFFFF);

  private final DataSet data;
  private final boolean closed;
  private final String purpose;
  private final BiConsumer<Study, List<TracePath.Cell>> finished;
  private final List<TracePath.Cell> corners = new ArrayList<>();
  private Subscription closing = Subscription.NONE;

  private CornerTool(
      DataSet data,
      boolean closed,
      String purpose,
      BiConsumer<Study, List<TracePath.Cell>> finished) {
    this.data = data;
    this.closed = closed;
    this.purpose = purpose;
    this.finished = finished;
  }

  /**
   * Starts a polygon, and shows a map if none is in front.
   *
   * @param purpose ends the sentence "Click the corners of", as in "the area to erase"
   * @param finished gets the tab of the last click, and at least three corners
   * @throws InputException if the data is a 2D line
   */
  public static void drawPolygon(
      Study study, String purpose, BiConsumer<Study, List<TracePath.Cell>> finished) {
    new CornerTool(study.data(), true, purpose, finished).start();
  }

  /** The same for a line, which has at least two corners. */
  public static void drawLine(
      Study study, String purpose, BiConsumer<Study, List<TracePath.Cell>> finished) {
    new CornerTool(study.data(), false, purpose, finished).start();
  }

  /** A cell's place on a map, which has its last inline at the top. */
  public static Point2D onMap(TracePath.Cell cell, Geometry geometry) {
    return new Point2D.Double(cell.column(), geometry.rows() - 1.0 - cell.row());
  }

  private void start() {
    if (!data.shape().cube()) {
      throw new InputException(
          data.volume().name() + " is a 2D line, which has no map to draw on; open a cube.");
    }
    Study map = SplitView.forMap(data);
    if (!map.view().isMap()) {
      map.view().show(map.view().usualHorizon().orElse(View.Place.TIME));
    }
    map.activate();
    Workspace workspace = data.workspace();
    workspace.take(this);
    closing =
        workspace.on(
            Change.DataClosed.class,
            change -> {
              if (change.data() == data) {
                workspace.putDown(this);
              }
            });
  }

  @Override
  public String hint() {
    return "Click the corners of "
        + purpose
        + " on a map, and double-click the last. Ctrl+Z takes one back.";
  }

  @Override
  public void clicked(Study study, Slice slice, int column, double sample) {
    if (study.data() == data && slice.isMap()) {
      int rows = slice.geometry().rows();
      TracePath.Cell cell =
          new TracePath.Cell(
              Math.max(0, Math.min(rows - 1, rows - 1 - (int) Math.round(sample))), column);
      if (corners.isEmpty() || !corners.get(corners.size() - 1).equals(cell)) {
        corners.add(cell);
        data.redraw();
      }
    }
  }

  @Override
  public boolean doubleClicked(Study study, Slice slice) {
    if (study.data() != data || !slice.isMap()) {
      return false;
    }
    if (corners.size() >= (closed ? 3 : 2)) {
      data.workspace().putDown(this);
      Dialogs.attempt(() -> finished.accept(study, List.copyOf(corners)));
    }
    return true;
  }

  @Override
  public boolean undo() {
    if (corners.isEmpty()) {
      return false;
    }
    corners.remove(corners.size() - 1);
    data.redraw();
    return true;
  }

  @Override
  public void putDown() {
    closing.close();
  }

  /** Shows the corners so far. */
  @ServiceProvider(service = Overlay.class, position = 10_000)
  public static final class Sketch implements Overlay {
    @Override
    public List<Mark> marks(DataSet data, Slice slice) {
      List<Mark> marks = new ArrayList<>();
      if (slice.isMap()
          && data.workspace().tool().orElse(null) instanceof CornerTool tool
          && tool.data == data) {
        List<Point2D> points =
            new ArrayList<>(
                tool.corners.stream().map(cell -> onMap(cell, slice.geometry())).toList());
        points.forEach(point -> marks.add(new Marker("", point.getX(), point.getY(), COLOUR)));
        if (tool.closed && points.size() > 2) {
          points.add(points.get(0));
        }
        marks.add(new Polyline("", points, COLOUR, Polyline.Style.DASHED));
      }
      return marks;
    }
  }
}
