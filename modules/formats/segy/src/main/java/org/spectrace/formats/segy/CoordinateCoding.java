package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;

/** How X and Y are put in a trace header's integers. */
record CoordinateCoding(CoordinateUnit unit, int scalar) {
  /** Finest first. Thousandths are for arc seconds; hundredths keep any UTM northing in 32 bits. */
  private static final int[] SCALARS = {-1000, -100, -10, 1};

  /** The finest usual coding that holds every position. */
  static CoordinateCoding suiting(Geometry geometry) {
    Positions at = geometry.positions();
    CoordinateUnit unit =
        switch (at.measure()) {
          case METRES -> CoordinateUnit.M;
          case FEET -> CoordinateUnit.FT;
          case DEGREES -> CoordinateUnit.ARC_SECONDS;
        };
    double largest =
        IntStream.range(0, geometry.traceCount())
            .mapToDouble(trace -> Math.max(Math.abs(at.x(trace)), Math.abs(at.y(trace))))
            .max()
            .orElse(0);
    return Arrays.stream(SCALARS)
        .skip(unit.isAngle() ? 0 : 1)
        .filter(scalar -> Fields.unscaled(unit.encode(largest), scalar) <= Integer.MAX_VALUE)
        .mapToObj(scalar -> new CoordinateCoding(unit, scalar))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "SEG-Y cannot hold a coordinate of "
                        + Numbers.brief(largest)
                        + "; use a larger unit."));
  }

  /** Sets the scalar and the unit. */
  void declare(ByteBuffer header) {
    Fields.put16(header, TraceHeader.COORDINATE_SCALAR, scalar);
    Fields.put16(header, TraceHeader.COORDINATE_UNITS, unit.code());
  }

  /** Sets X at a field and Y at the next. A place that does not fit is left blank. */
  void put(ByteBuffer header, int field, double x, double y) {
    long east = Fields.unscaled(unit.encode(x), scalar);
    long north = Fields.unscaled(unit.encode(y), scalar);
    boolean fits = east == (int) east && north == (int) north;
    Fields.put32(header, field, fits ? (int) east : 0);
    Fields.put32(header, field + Integer.BYTES, fits ? (int) north : 0);
  }
}
