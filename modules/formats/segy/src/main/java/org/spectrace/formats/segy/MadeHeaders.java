package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.List;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

/** Trace headers for a source that has none, from its geometry. */
final class MadeHeaders implements OutputHeaders {
  private static final String DESCRIPTION =
      "Trace header bytes: CDP 21, X 181, Y 185, inline 189, crossline 193";

  private static final byte[] BLANK = new byte[TraceHeader.BYTES];

  private final Geometry geometry;
  private final CoordinateCoding coding;

  MadeHeaders(Geometry geometry) {
    this.geometry = geometry;
    coding = CoordinateCoding.suiting(geometry);
  }

  @Override
  public BinaryHeader binary() {
    return BinaryHeader.ofStack()
        .withUnit(coding.unit() == CoordinateUnit.FT ? LengthUnit.FT : LengthUnit.M);
  }

  @Override
  public List<String> notes() {
    return List.of(DESCRIPTION);
  }

  @Override
  public byte[] extendedText() {
    return new byte[0];
  }

  @Override
  public void fill(int trace, ByteBuffer header) {
    header.put(0, BLANK);
    Fields.put32(header, TraceHeader.SEQUENCE_IN_LINE, geometry.column(trace) + 1);
    Fields.put32(header, TraceHeader.SEQUENCE_IN_FILE, trace + 1);
    Fields.put32(
        header,
        TraceHeader.CDP,
        geometry instanceof LineGeometry line ? line.number(trace) : trace + 1);
    Fields.put16(header, TraceHeader.KIND, TraceHeader.LIVE);
    Positions at = geometry.positions();
    coding.declare(header);
    coding.put(header, TraceHeader.SOURCE_X, at.x(trace), at.y(trace));
    coding.put(header, TraceHeader.X, at.x(trace), at.y(trace));
    Fields.put32(header, TraceHeader.INLINE, geometry.inline(trace));
    Fields.put32(header, TraceHeader.CROSSLINE, geometry.crossline(trace));
  }
}
