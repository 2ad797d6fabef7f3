package org.spectrace.attributes.coherence;

/** Reads a neighbour along the dip, by cubic interpolation between its samples. */
final class Warp {
  private final int[] sources;
  private final float[] fractions;
  private final float[][] weights;

  Warp(Window window) {
    weights = window.newRows(4);
    fractions = window.newRow();
    sources = new int[fractions.length];
  }

  /** Prepares for the neighbour that is so many rows and columns from the centre. */
  void aim(int row, float[] rowDips, int column, float[] columnDips, int from, int to) {
    for (int i = from; i < to; i++) {
      float shift = row * rowDips[i] + column * columnDips[i];
      int whole = (int) Math.floor(shift);
      sources[i] = i + whole;
      fractions[i] = shift - whole;
    }
    // Lagrange's weights for the samples at −1, 0, 1 and 2.
    setWeights(-1f / 6, 0, 1, 2, from, to, weights[0]);
    setWeights(0.5f, -1, 1, 2, from, to, weights[1]);
    setWeights(-0.5f, -1, 0, 2, from, to, weights[2]);
    setWeights(1f / 6, -1, 0, 1, from, to, weights[3]);
  }

  private void setWeights(float gain, float a, float b, float c, int from, int to, float[] into) {
    float[] x = fractions;
    for (int i = from; i < to; i++) {
      into[i] = gain * (x[i] - a) * (x[i] - b) * (x[i] - c);
    }
  }

  void apply(float[] row, int from, int to, float[] steered) {
    float[] first = weights[0];
    float[] second = weights[1];
    float[] third = weights[2];
    float[] fourth = weights[3];
    for (int i = from; i < to; i++) {
      int at = sources[i];
      steered[i] =
          first[i] * row[at - 1]
              + second[i] * row[at]
              + third[i] * row[at + 1]
              + fourth[i] * row[at + 2];
    }
  }
}
