package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.Optional;
import org.spectrace.core.model.Positions;

/**
 * The units of stored X and Y, in the words of {@code --coordinate-unit}. Angles are read as
 * degrees.
 */
enum CoordinateUnit {
  M(1),
  FT(1),
  ARC_SECONDS(2),
  DEGREES(3),
  /** Degrees, minutes and seconds, as the digits DDDMMSS.ss. */
  DMS(4);

  private final int code;

  CoordinateUnit(int code) {
    this.code = code;
  }

  /** The angular unit that a number at trace byte 89 stands for. */
  static Optional<CoordinateUnit> angleWithCode(int code) {
    return Arrays.stream(values()).filter(unit -> unit.isAngle() && unit.code == code).findFirst();
  }

  int code() {
    return code;
  }

  boolean isAngle() {
    return this != M && this != FT;
  }

  Positions.Measure measure() {
    return switch (this) {
      case M -> Positions.Measure.METRES;
      case FT -> Positions.Measure.FEET;
      case ARC_SECONDS, DEGREES, DMS -> Positions.Measure.DEGREES;
    };
  }

  /** A stored value in its {@link #measure}. */
  double decode(double stored) {
    return switch (this) {
      case M, FT, DEGREES -> stored;
      case ARC_SECONDS -> stored / 3600;
      case DMS -> regroup(stored, 100, 60) / 3600;
    };
  }

  double encode(double value) {
    return switch (this) {
      case M, FT, DEGREES -> value;
      case ARC_SECONDS -> value * 3600;
      // Rounded, so that a whole minute does not become 59.999 seconds.
      case DMS -> regroup(Math.rint(value * 3600e6) / 1e6, 60, 100);
    };
  }

  /** The same degrees, minutes and seconds, counted in another base. */
  private static double regroup(double value, int from, int to) {
    double size = Math.abs(value);
    double degrees = Math.floor(size / (from * from));
    double minutes = Math.floor(size / from) % from;
    return Math.copySign((degrees * to + minutes) * to + size % from, value);
  }
}
