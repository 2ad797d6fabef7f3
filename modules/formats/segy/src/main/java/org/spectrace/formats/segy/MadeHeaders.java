package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;

/** Trace headers for a source that has none, from its geometry. */
final class MadeHeaders {
  static final String DESCRIPTION =
      "Trace header bytes: CDP 21, X 181, Y 185, inline 189, crossline 193";

  private static final int LENGTH_UNITS = 1;
  private static final byte[] BLANK = new byte[TraceHeader.BYTES];

  /** Finest first. Hundredths keep any UTM northing within 32 bits. */
  private static final int[] SCALARS = {-100, -10, 1};

  private final Geometry geometry;
  private final int scalar;

  MadeHeaders(Geometry geometry) {
    this.geometry = geometry;
    Positions positions = geometry.positions();
    double largest =
        IntStream.range(0, geometry.traceCount())
            .mapToDouble(
                trace -> Math.max(Math.abs(positions.x(trace)), Math.abs(positions.y(trace))))
            .max()
            .orElse(0);
    scalar =
        Arrays.stream(SCALARS)
            .filter(candidate -> Fields.unscaled(largest, candidate) <= Integer.MAX_VALUE)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "SEG-Y cannot hold a coordinate of "
                            + Numbers.brief(largest)
                            + "; use a larger unit."));
  }

  /** Puts a trace's header at the start of the buffer. */
  void fill(int trace, ByteBuffer header) {
    header.put(0, BLANK);
    Fields.put32(header, TraceHeader.SEQUENCE_IN_LINE, geometry.column(trace) + 1);
    Fields.put32(header, TraceHeader.SEQUENCE_IN_FILE, trace + 1);
    Fields.put32(
        header,
        TraceHeader.CDP,
        geometry instanceof LineGeometry line ? line.number(trace) : trace + 1);
    Fields.put16(header, TraceHeader.KIND, TraceHeader.LIVE);
    Fields.put16(header, TraceHeader.COORDINATE_SCALAR, scalar);
    Fields.put16(header, TraceHeader.COORDINATE_UNITS, LENGTH_UNITS);
    int x = (int) Fields.unscaled(geometry.positions().x(trace), scalar);
    int y = (int) Fields.unscaled(geometry.positions().y(trace), scalar);
    Fields.put32(header, TraceHeader.SOURCE_X, x);
    Fields.put32(header, TraceHeader.SOURCE_Y, y);
    Fields.put32(header, TraceHeader.X, x);
    Fields.put32(header, TraceHeader.Y, y);
    Fields.put32(header, TraceHeader.INLINE, geometry.inline(trace));
    Fields.put32(header, TraceHeader.CROSSLINE, geometry.crossline(trace));
  }
}
