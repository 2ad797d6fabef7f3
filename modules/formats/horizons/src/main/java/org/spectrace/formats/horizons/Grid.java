package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.table.Notes;

/**
 * Values on a regular grid, in the file's order. A row is a run of nodes in the file, whichever way
 * it lies on the map.
 *
 * @param form the kind of file, such as "ZMAP+ grid"
 * @param columns the nodes in each row
 * @param values NaN where the file has its own null
 * @param nodes where each row and column lies
 * @param slack how far the header's rounding may have moved a node, in the unit of the map
 * @param cells whether each value stands for a cell, so that the grid reaches half a step further
 * @param comments the lines above the header
 */
@SuppressWarnings("ArrayRecordComponent")
record Grid(
    String form,
    int columns,
    double[] values,
    Bins nodes,
    double slack,
    boolean cells,
    List<String> comments) {
  int rows() {
    return values.length / columns;
  }

  /** Columns from the west, each from the north, which are this record's rows. */
  static Bins fromNorthWest(Range east, Range north, int alongEast, int alongNorth) {
    return new Bins(
        new Bins.Slope(east.from(), (east.to() - east.from()) / (alongEast - 1), 0),
        new Bins.Slope(north.to(), 0, (north.from() - north.to()) / (alongNorth - 1)));
  }

  /** Whether a number of a header can count the nodes along a side. */
  static boolean isCount(double number) {
    return number >= 2 && number <= Integer.MAX_VALUE && number == Math.rint(number);
  }

  /** The values, if they are as many as the header says. */
  static double[] counted(double[] values, double one, double other, Notes notes) {
    if (values.length != one * other) {
      throw notes.refusal(
          "its header promises "
              + Numbers.exact(one)
              + " by "
              + Numbers.exact(other)
              + " nodes, but it has "
              + values.length
              + " values; it may be cut off, so copy or export it again.");
    }
    return values;
  }

  /** Puts NaN in place of a null, which the header may give in single precision. */
  static double[] without(double none, double[] values) {
    Arrays.setAll(values, i -> (float) values[i] == (float) none ? Double.NaN : values[i]);
    return values;
  }
}
