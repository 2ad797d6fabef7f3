package org.spectrace.models.bodies;

import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;

/** Places bodies on a horizon's picks. Distances are in traces, across its longer side or along. */
final class Footprint {
  private final Horizon horizon;
  private final Geometry geometry;
  private final boolean acrossRows;
  private final int[] sortedAcross;

  Footprint(Horizon horizon) {
    this.horizon = horizon;
    geometry = horizon.geometry();
    int[] rows = horizon.picked().map(geometry::row).sorted().toArray();
    int[] columns = horizon.picked().map(geometry::column).sorted().toArray();
    acrossRows = extentOf(rows) >= extentOf(columns);
    sortedAcross = acrossRows ? rows : columns;
  }

  private static int extentOf(int[] sorted) {
    return sorted[sorted.length - 1] - sorted[0] + 1;
  }

  int extent() {
    return extentOf(sortedAcross);
  }

  /** The usual width, or less where that would leave too little of the horizon to compare with. */
  int fitted(int usualWidth) {
    return Math.max(2, Math.min(usualWidth, extent() / 3));
  }

  int across(int trace) {
    return acrossRows ? geometry.row(trace) : geometry.column(trace);
  }

  int along(int trace) {
    return acrossRows ? geometry.column(trace) : geometry.row(trace);
  }

  /** A trace with a share of the picks to one side of it, so never one in a gap. */
  int acrossAt(double share) {
    return sortedAcross[(int) Math.round(share * (sortedAcross.length - 1))];
  }

  /** The middle of the picks at one place across. */
  int middleAlong(int across) {
    int[] places =
        horizon
            .picked()
            .filter(trace -> across(trace) == across)
            .map(this::along)
            .sorted()
            .toArray();
    return places[places.length / 2];
  }
}
