package org.spectrace.core.model;

import java.util.function.IntToDoubleFunction;

/**
 * Map coordinates of traces, in the survey's own unit, so that they match its horizons and maps.
 * Take lengths from {@link #distance}, as that unit may be feet or degrees.
 */
public interface Positions {
  /** For data without coordinates: every trace is at 0, 0. */
  Positions UNKNOWN = of(trace -> 0, trace -> 0);

  /** What coordinates count. */
  enum Measure {
    /** Metres, also where the file does not say. */
    METRES,
    /** International feet. */
    FEET,
    /** Decimal degrees: X is the longitude and Y the latitude. */
    DEGREES;

    /** One degree of a great circle, on a sphere of the Earth's mean radius. */
    private static final double METRES_PER_DEGREE = Math.toRadians(6_371_008.8);

    /** The metres in one unit of X, near a place with this Y. */
    public double metresPerX(double y) {
      return metresPerY() * (this == DEGREES ? Math.cos(Math.toRadians(y)) : 1);
    }

    /** The metres in one unit of Y. */
    public double metresPerY() {
      return switch (this) {
        case METRES -> 1;
        case FEET -> 0.3048;
        case DEGREES -> METRES_PER_DEGREE;
      };
    }
  }

  /** The easting of a trace. */
  double x(int trace);

  /** The northing of a trace. */
  double y(int trace);

  /** The unit of {@link #x} and {@link #y}. */
  default Measure measure() {
    return Measure.METRES;
  }

  /** The metres between two traces. From degrees it is good to about 0.5% within a survey. */
  default double distance(int from, int to) {
    Measure measure = measure();
    double across = x(to) - x(from);
    double east =
        (measure == Measure.DEGREES ? Math.IEEEremainder(across, 360) : across)
            * measure.metresPerX((y(from) + y(to)) / 2);
    double north = (y(to) - y(from)) * measure.metresPerY();
    return Math.sqrt(east * east + north * north);
  }

  /** Coordinates in metres, given by two functions of the trace index. */
  static Positions of(IntToDoubleFunction easting, IntToDoubleFunction northing) {
    return of(easting, northing, Measure.METRES);
  }

  /** Coordinates in any unit, given by two functions of the trace index. */
  static Positions of(IntToDoubleFunction easting, IntToDoubleFunction northing, Measure measure) {
    return new Positions() {
      @Override
      public double x(int trace) {
        return easting.applyAsDouble(trace);
      }

      @Override
      public double y(int trace) {
        return northing.applyAsDouble(trace);
      }

      @Override
      public Measure measure() {
        return measure;
      }
    };
  }
}
