package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

/**
 * An input's headers, corrected so that another program reads the output as Spectrace read the
 * input.
 */
final class CopiedHeaders implements OutputHeaders {
  static final String DESCRIPTION = "Trace headers are those of the input";

  private final FileHeaders input;
  private final TraceReader reader;
  private final Geometry geometry;
  private final CopiedCoordinates coordinates;
  private final BinaryHeader binary;
  private final boolean inTime;
  private final boolean hasValueUnit;
  private final boolean lacksNumbers;

  CopiedHeaders(
      Reading reading,
      FileHeaders input,
      HeaderScan scan,
      TraceReader reader,
      VerticalAxis axis,
      Geometry geometry,
      Coordinates stored) {
    this.input = input;
    this.reader = reader;
    this.geometry = geometry;
    inTime = axis.sampling().domain() == Domain.TIME;
    boolean unitIsGiven = reading.option(Overrides.COORDINATE_UNIT).isPresent();
    coordinates = new CopiedCoordinates(geometry, stored, unitIsGiven || !reading.isLegacy());
    lacksNumbers =
        IntStream.of(TraceHeader.INLINE, TraceHeader.CROSSLINE)
            .allMatch(field -> scan.has(field) && scan.int32(field).isZero());
    Column valueUnits = scan.int16(TraceHeader.VALUE_UNIT);
    hasValueUnit = !valueUnits.varies() && TraceHeader.isPhysicalUnit(valueUnits.get(0));

    BinaryHeader header = input.binary();
    if (!inTime) {
      header = header.withUnit(axis.unit());
    } else if (unitIsGiven && !stored.unit().isAngle()) {
      header = header.withUnit(stored.unit() == CoordinateUnit.FT ? LengthUnit.FT : LengthUnit.M);
    }
    if (!isNumberedBy(LineGeometry.Numbering.TRACE)) {
      header = header.withOneTraceInEachEnsemble();
    }
    binary = reader.reversesSign() ? header.withPolarityReversed() : header;
  }

  private boolean isNumberedBy(LineGeometry.Numbering numbering) {
    return geometry instanceof LineGeometry line && line.numbering() == numbering;
  }

  @Override
  public BinaryHeader binary() {
    return binary;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(DESCRIPTION));
    Positions.Measure measure = geometry.positions().measure();
    if (!inTime
        && measure != Positions.Measure.DEGREES
        && (measure == Positions.Measure.FEET) != (depthUnit() == LengthUnit.FT)) {
      notes.add(
          "X and Y are in "
              + measure.name().toLowerCase(Locale.ROOT)
              + "; byte 3255 gives the unit of depth");
    }
    input.arbitraryLineCard().ifPresent(notes::add);
    notes.addAll(input.locationCards());
    return notes;
  }

  @Override
  public byte[] extendedText() {
    return input.stanzas().ofLocation();
  }

  @Override
  public void fill(int trace, ByteBuffer header) {
    reader.copyHeader(trace, header);
    coordinates.correct(trace, header);
    number(trace, header);
    int kind = Fields.int16(header, TraceHeader.KIND);
    if ((TraceKinds.isEmpty(kind) && !reader.isDead(trace))
        || (inTime && kind == TraceHeader.DEPTH_DATA)) {
      Fields.put16(header, TraceHeader.KIND, TraceHeader.LIVE);
    }
    // Output samples carry their weight, and are seldom in the input's physical unit.
    Fields.put16(header, TraceHeader.WEIGHT, 0);
    if (hasValueUnit) {
      for (int field = TraceHeader.VALUE_UNIT;
          field <= TraceHeader.TRANSDUCTION_UNIT;
          field += Short.BYTES) {
        Fields.put16(header, field, 0);
      }
    }
  }

  /** A 2D line with no line numbers becomes inline 1, with its CDPs as crosslines. */
  private void number(int trace, ByteBuffer header) {
    boolean byCdp = isNumberedBy(LineGeometry.Numbering.CDP);
    if (byCdp) {
      Fields.put32(header, TraceHeader.CDP, geometry.crossline(trace));
    }
    if (byCdp ? lacksNumbers : !isNumberedBy(LineGeometry.Numbering.TRACE)) {
      Fields.put32(header, TraceHeader.INLINE, geometry.inline(trace));
      Fields.put32(header, TraceHeader.CROSSLINE, geometry.crossline(trace));
    }
  }
}
