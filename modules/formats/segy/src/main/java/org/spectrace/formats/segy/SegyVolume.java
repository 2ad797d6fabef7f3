package org.spectrace.formats.segy;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** An open SEG-Y file. It holds where each trace lies, and reads samples when asked. */
final class SegyVolume implements Volume {
  private final SharedFile file;
  private final Layout layout;
  private final CopiedHeaders headers;
  private final Sampling sampling;
  private final Geometry geometry;
  private final TraceReader reader;
  private final List<String> assumptions;

  SegyVolume(Reading reading, Progress progress) {
    file = reading.file();
    Layout labelled = LayoutDetection.detect(reading);
    FileHeaders stated = FileHeaders.read(reading, labelled);
    layout = stated.origin().isEmpty() ? FloatCheck.corrected(reading, labelled) : labelled;
    IntStream fields =
        Stream.of(
                GeometryDetection.fields(reading),
                CoordinateDetection.fields(reading, layout),
                Extension.fields(reading, layout))
            .flatMapToInt(some -> some);
    HeaderScan scan = HeaderScan.of(reading, layout, fields, progress);
    BitSet dead = TraceKinds.dead(reading, scan);
    VerticalAxis axis = VerticalAxis.detect(reading, layout, stated, scan, dead);
    sampling = axis.sampling();
    Coordinates coordinates = new CoordinateDetection(reading, layout, stated, scan).detect();
    geometry =
        new GeometryDetection(reading, scan, coordinates)
            .detect(stated.arbitraryLineCard().isPresent());
    reader =
        new TraceReader(
            file, layout, axis.shifts(), dead, Gains.detect(reading, layout, stated, scan));
    headers = new CopiedHeaders(reading, stated, scan, reader, axis, geometry, coordinates);
    assumptions = reading.warnings();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public void read(int trace, Span span, float[] samples) {
    Objects.checkIndex(trace, geometry.traceCount());
    Objects.checkFromToIndex(span.from(), span.to(), sampling.count());
    reader.read(trace, span, samples);
  }

  @Override
  public Optional<Path> file() {
    return Optional.of(file.path());
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(assumptions.stream(), reader.warnings().stream()).toList();
  }

  @Override
  public Map<String, Object> details() {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("format", layout.format().code());
    details.put("byteOrder", layout.endian().word());
    return Collections.unmodifiableMap(details);
  }

  @Override
  public void close() {
    file.close();
  }

  OutputHeaders outputHeaders() {
    return headers;
  }
}
