package org.spectrace.desktop.tracking.editing;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.tracking.horizons.CellOutline;

/**
 * Shows the last change to a horizon while the Tracking window is in sight. Maps get an outline.
 * Sections get the new picks in colour, and the old ones dashed.
 */
@ServiceProvider(service = Overlay.class, position = 105)
public final class ChangeMarks implements Overlay {
  private static final Color COLOUR = new Color(0xFF2D95);

  private record Shown(DataSet data, Difference difference, List<Mark> onMaps) {}

  private static Optional<Shown> last = Optional.empty();
  private static boolean visible;

  static void show(DataSet data, Difference difference) {
    List<Mark> onMaps =
        data.shape().cube()
            ? List.of(CellOutline.around(data.volume().geometry(), difference.traces(), COLOUR))
            : List.of();
    replace(Optional.of(new Shown(data, difference, onMaps)));
  }

  static void forget(DataSet data) {
    replace(last.filter(shown -> shown.data() != data));
  }

  static void setVisible(boolean now) {
    visible = now;
    replace(last);
  }

  private static void replace(Optional<Shown> next) {
    List<DataSet> stale =
        Stream.concat(last.stream(), next.stream()).map(Shown::data).distinct().toList();
    last = next;
    stale.stream().filter(DataSet::isOpen).forEach(DataSet::redraw);
  }

  @Override
  public List<Mark> marks(DataSet data, Slice slice) {
    return last.filter(shown -> visible && shown.data() == data)
        .map(
            shown ->
                slice.isMap()
                    ? shown.onMaps()
                    : onSection(shown.difference(), slice, data.volume().sampling()))
        .orElse(List.of());
  }

  private static List<Mark> onSection(Difference difference, Slice slice, Sampling sampling) {
    Function<Horizon, Curve> changed =
        horizon ->
            slice
                .builder()
                .curve(
                    "",
                    sampling,
                    trace -> difference.includes(trace) ? horizon.time(trace) : Double.NaN,
                    COLOUR);
    Curve old = changed.apply(difference.before());
    List<Point2D> points =
        IntStream.range(0, slice.columns())
            .<Point2D>mapToObj(column -> new Point2D.Double(column, old.sampleAt(column)))
            .toList();
    return List.of(
        new Polyline("", points, Color.WHITE, Polyline.Style.DASHED),
        changed.apply(difference.after()));
  }
}
