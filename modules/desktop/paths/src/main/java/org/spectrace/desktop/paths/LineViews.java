package org.spectrace.desktop.paths;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.kit.CornerTool;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.SliceKind;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/**
 * Offers each line as a view, and draws it on maps. A section along a line has its corners marked.
 */
@ServiceProviders({
  @ServiceProvider(service = SliceKind.class, position = 200),
  @ServiceProvider(service = Overlay.class, position = 200)
})
public final class LineViews implements SliceKind, Overlay {
  private static final String ID = "path";
  private static final Color COLOUR = new Color(0xFF9100);
  private static final Color CORNER = new Color(0x404040);

  static View.Place placeOf(String name) {
    return new View.Place(ID, name);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<String> names(DataSet data) {
    return Lines.of(data).all().stream().map(TracePath::name).toList();
  }

  @Override
  public String title(DataSet data, String name) {
    return name;
  }

  @Override
  public Slice slice(Study study, String name) {
    return Slice.along(
        study.data().volume().geometry(), Lines.of(study.data()).named(name).orElseThrow());
  }

  @Override
  public List<Polyline> marks(DataSet data, Slice slice) {
    if (slice.isMap()) {
      return Lines.of(data).all().stream()
          .map(
              line ->
                  new Polyline(
                      line.name(),
                      line.corners().stream()
                          .map(corner -> CornerTool.onMap(corner, slice.geometry()))
                          .toList(),
                      COLOUR,
                      Polyline.Style.BOLD))
          .toList();
    }
    List<TracePath.Cell> corners = slice.path().map(TracePath::corners).orElse(List.of());
    double bottom = data.volume().sampling().count();
    return IntStream.range(1, corners.size() - 1)
        .map(corner -> new TracePath("", corners.subList(0, corner + 1)).cells().size() - 1)
        .mapToObj(
            column ->
                new Polyline(
                    "",
                    List.of(new Point2D.Double(column, -1), new Point2D.Double(column, bottom)),
                    CORNER,
                    Polyline.Style.FINE))
        .toList();
  }
}
