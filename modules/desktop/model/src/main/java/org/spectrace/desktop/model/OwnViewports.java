package org.spectrace.desktop.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/**
 * The viewports of one tab's maps, paths and flattened sections. Plain sections share the data's.
 */
final class OwnViewports {
  private final DataSet data;
  private final Supplier<Slice> inSight;
  private @Nullable Viewport map;
  private @Nullable Viewport path;
  private @Nullable Viewport flattened;
  private @Nullable Slice listed;
  private List<LinkedViewports.Cell> cells = List.of();

  OwnViewports(DataSet data, Supplier<Slice> inSight) {
    this.data = data;
    this.inSight = inSight;
  }

  Viewport of(Slice slice) {
    LinkedViewports linked = data.viewports();
    if (slice.isMap()) {
      map = map == null ? linked.map(this::sampleAt) : map;
      return map;
    }
    Viewport own;
    if (slice.flattening().isPresent()) {
      flattened =
          flattened == null ? linked.flattened(this::cells, this::samplesLifted) : flattened;
      own = flattened;
    } else if (slice.path().isPresent()) {
      path = path == null ? linked.path(this::cells) : path;
      own = path;
    } else {
      return data.viewport(slice.direction());
    }
    own.setExtent(slice.columns(), data.volume().sampling().count());
    return own;
  }

  /** Kept, because every move of the mouse asks for them. */
  private List<LinkedViewports.Cell> cells() {
    Slice slice = inSight.get();
    if (!slice.equals(listed)) {
      listed = slice;
      cells =
          IntStream.range(0, slice.isMap() ? 0 : slice.columns())
              .mapToObj(slice::cell)
              .map(cell -> new LinkedViewports.Cell(cell.row(), cell.column()))
              .toList();
    }
    return cells;
  }

  /** NaN rounds to 0. */
  private int samplesLifted(int column) {
    return (int) Math.round(inSight.get().lift(column) / data.volume().sampling().interval());
  }

  private OptionalInt sampleAt(LinkedViewports.Cell cell) {
    int trace = data.volume().geometry().traceAt(cell.row(), cell.column());
    double time =
        trace == Geometry.NO_TRACE
            ? Double.NaN
            : inSight.get().surface().map(surface -> surface.timeAt(trace)).orElse(Double.NaN);
    return Double.isNaN(time)
        ? OptionalInt.empty()
        : OptionalInt.of(data.volume().sampling().nearest(time));
  }
}
