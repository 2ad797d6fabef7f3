package org.spectrace.desktop.planting;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.LinkedViewports;

/** Keeps a test on a large survey quick, by cutting its horizon down to the part about the pick. */
final class TrialArea {
  private static final int MOST_ON_A_LINE = 1500;
  private static final int CUBE_SIDE = 150;

  private TrialArea() {}

  static Extraction of(Surface surface, Volume volume, LinkedViewports.Cell wanted) {
    return surface instanceof Surface.Along along
        ? new Surface.Along(of(along.horizon(), wanted), along.base(), along.options(), false)
            .extraction(volume)
        : Extraction.on(of(surface.extraction(volume).surface(), wanted));
  }

  /** The horizon itself if it is small enough. */
  static Horizon of(Horizon whole, LinkedViewports.Cell wanted) {
    Geometry grid = whole.geometry();
    int side = grid.rows() == 1 ? MOST_ON_A_LINE : CUBE_SIDE;
    if (whole.picked().count() <= (grid.rows() == 1 ? side : side * side)) {
      return whole;
    }
    int nearest =
        whole
            .picked()
            .boxed()
            .min(
                Comparator.comparingInt(
                    trace ->
                        Math.abs(grid.row(trace) - wanted.row())
                            + Math.abs(grid.column(trace) - wanted.column())))
            .orElseThrow();
    Span rows = about(grid.row(nearest), side, extent(whole, grid::row));
    Span columns = about(grid.column(nearest), side, extent(whole, grid::column));
    return Horizon.of(
        "part of " + whole.name(),
        grid,
        trace ->
            holds(rows, grid.row(trace)) && holds(columns, grid.column(trace))
                ? whole.time(trace)
                : Double.NaN);
  }

  /** The rows or columns that have picks. */
  static Span extent(Horizon horizon, IntUnaryOperator place) {
    var places = horizon.picked().map(place).summaryStatistics();
    return new Span(places.getMin(), places.getMax() + 1);
  }

  private static Span about(int middle, int length, Span within) {
    int from = Math.max(within.from(), Math.min(middle - length / 2, within.to() - length));
    return new Span(from, from + length);
  }

  private static boolean holds(Span span, int place) {
    return place >= span.from() && place < span.to();
  }
}
