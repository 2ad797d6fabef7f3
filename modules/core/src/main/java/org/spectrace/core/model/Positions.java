package org.spectrace.core.model;

import java.util.function.IntToDoubleFunction;

/** Map coordinates of traces, in the survey's own unit. */
public interface Positions {
  /** For data without coordinates: every trace is at 0, 0. */
  Positions UNKNOWN = of(trace -> 0, trace -> 0);

  /** The easting of a trace. */
  double x(int trace);

  /** The northing of a trace. */
  double y(int trace);

  /** Coordinates given by two functions of the trace index. */
  static Positions of(IntToDoubleFunction easting, IntToDoubleFunction northing) {
    return new Positions() {
      @Override
      public double x(int trace) {
        return easting.applyAsDouble(trace);
      }

      @Override
      public double y(int trace) {
        return northing.applyAsDouble(trace);
      }
    };
  }
}
