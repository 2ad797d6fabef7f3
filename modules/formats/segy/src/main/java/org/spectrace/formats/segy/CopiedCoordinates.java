package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Geometry;

/**
 * Puts the positions that were read at bytes 181 and 185 of a copied header, as the standard asks.
 */
final class CopiedCoordinates {
  private static final int[] OTHER_PAIRS = {TraceHeader.SOURCE_X, TraceHeader.RECEIVER_X};

  private final Geometry geometry;
  private final Coordinates stored;
  private final boolean unitIsKnown;
  private @Nullable CoordinateCoding shared;

  /** Where the unit was not read, byte 89 is left as it is. */
  CopiedCoordinates(Geometry geometry, Coordinates stored, boolean unitIsKnown) {
    this.geometry = geometry;
    this.stored = stored;
    this.unitIsKnown = unitIsKnown;
  }

  void correct(int trace, ByteBuffer header) {
    double x = geometry.positions().x(trace);
    double y = geometry.positions().y(trace);
    int unitCode = Fields.int16(header, TraceHeader.COORDINATE_UNITS);
    int scalar = Fields.int16(header, TraceHeader.COORDINATE_SCALAR);
    if (x == 0 && y == 0) {
      header.putLong(TraceHeader.X - 1, 0);
    } else if (stored.scalars().isPresent() && x == stored.x(trace) && y == stored.y(trace)) {
      CoordinateCoding own = new CoordinateCoding(stored.unit(), scalar);
      own.put(header, TraceHeader.X, x, y);
      if (unitIsKnown
          && (stored.unit().isAngle() || CoordinateUnit.angleWithCode(unitCode).isPresent())) {
        own.declare(header);
      }
    } else {
      recode(header, x, y, scalar);
    }
  }

  /** The source's and the receiver's positions share the scalar, and follow it. */
  private void recode(ByteBuffer header, double x, double y, int oldScalar) {
    CoordinateCoding coding = shared();
    int readX = Fields.int32(header, stored.field());
    for (int pair : OTHER_PAIRS) {
      int otherX = Fields.int32(header, pair);
      if (pair == stored.field() || (otherX != 0 && otherX == readX)) {
        coding.put(header, pair, x, y);
      } else {
        coding.put(
            header,
            pair,
            stored.unit().decode(Fields.scaled(otherX, oldScalar)),
            stored
                .unit()
                .decode(Fields.scaled(Fields.int32(header, pair + Integer.BYTES), oldScalar)));
      }
    }
    coding.put(header, TraceHeader.X, x, y);
    coding.declare(header);
  }

  /** One coding for all traces that need a new one. It takes a pass over the positions. */
  private synchronized CoordinateCoding shared() {
    if (shared == null) {
      int located = stored.located(geometry.traceCount()).findFirst().orElse(0);
      shared =
          stored
              .scalars()
              .map(scalars -> new CoordinateCoding(stored.unit(), scalars.get(located)))
              .orElseGet(() -> CoordinateCoding.suiting(geometry));
    }
    return shared;
  }
}
