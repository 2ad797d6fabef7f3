package org.spectrace.formats.horizons;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Range;

/** The horizons of a file, before they are placed on a volume. */
sealed interface Picks permits TablePicks, GridPicks {
  /**
   * One horizon on a volume.
   *
   * @param times by trace, NaN where there is no pick
   * @param picks how many the file has
   * @param landed how many of them lie on the volume
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Placed(double[] times, int picks, int landed) {}

  String form();

  List<String> names();

  ZMeaning meaning(int horizon);

  /** The Z values of a horizon, in ms or m and positive down, without nulls. */
  DoubleStream z(int horizon);

  /** The range of each kind of position. */
  Map<Role, Range> extents();

  Placed place(int horizon, Geometry geometry);
}
