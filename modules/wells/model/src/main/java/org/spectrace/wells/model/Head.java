package org.spectrace.wells.model;

import java.util.Optional;
import org.spectrace.core.model.Positions;

/** Where a well starts. */
public sealed interface Head {
  /**
   * On the map.
   *
   * @param x easting or longitude
   * @param y northing or latitude
   * @param measure their unit, where a file states it; otherwise it is the survey's own
   */
  record Coordinates(double x, double y, Optional<Positions.Measure> measure) implements Head {
    /** In the survey's own unit. */
    public Coordinates(double x, double y) {
      this(x, y, Optional.empty());
    }
  }

  /**
   * On the survey's grid.
   *
   * @param inline its number; NaN if only a number along a line is given
   * @param crossline its number, or the number along a line
   */
  record Lines(double inline, double crossline) implements Head {}

  /** Nothing says where. That is enough for data of one trace. */
  record Unknown() implements Head {}
}
