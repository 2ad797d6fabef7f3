package org.spectrace.core.step;

import org.jspecify.annotations.Nullable;

/**
 * A trace and its neighbours within a plan's reach. Offsets count rows and columns of the grid; on
 * a line every row but 0 is empty. The arrays belong to the engine: read them, and keep none.
 */
public interface Neighbourhood {
  /** The trace to compute. */
  float[] trace();

  /** A neighbour, or null at a hole or past the survey's edge. */
  default float @Nullable [] trace(int rowOffset, int columnOffset) {
    return channel(0, rowOffset, columnOffset);
  }

  /**
   * One of a neighbour's channels, in the second pass of a {@link SpectralPlan}; null if absent.
   */
  float @Nullable [] channel(int channel, int rowOffset, int columnOffset);

  /** A neighbour's index in the volume, or {@code Geometry.NO_TRACE}. */
  int index(int rowOffset, int columnOffset);
}
