package org.spectrace.formats.horizons;

/** Interpolation on a grid that may have gaps. */
final class Bilinear {
  /** A grid's values: NaN in a gap or off the grid. */
  interface Nodes {
    double at(int row, int column);
  }

  private Bilinear() {}

  /** The value at the nearest node. */
  static double nearest(Nodes nodes, double row, double column) {
    return nodes.at((int) Math.rint(row), (int) Math.rint(column));
  }

  /**
   * The value between the nodes that have one; NaN if the nearest has none, so gaps keep their
   * size.
   */
  static double at(Nodes nodes, double row, double column) {
    if (Double.isNaN(nearest(nodes, row, column))) {
      return Double.NaN;
    }
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int r = (int) Math.floor(row) + corner / 2;
      int c = (int) Math.floor(column) + corner % 2;
      double value = nodes.at(r, c);
      double weight = (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
      // A place within rounding of a node has exactly its value.
      if (!Double.isNaN(value) && weight > 1e-7) {
        sum += weight * value;
        weights += weight;
      }
    }
    return sum / weights;
  }
}
