package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private final BinaryHeader binary;
  private final Sampling sampling;
  private final Geometry geometry;
  private final TraceReader reader;
  private final List<String> assumptions;

  SegyVolume(Reading reading, Progress progress) {
    file = reading.file();
    Layout labelled = LayoutDetection.detect(reading);
    binary =
        labelled.hasFileHeaders()
            ? BinaryHeader.read(file, labelled.endian())
            : BinaryHeader.ofStack();
    Optional<OutputText.Origin> origin =
        labelled.hasFileHeaders() ? OutputText.origin(TextHeader.read(file, 0)) : Optional.empty();
    layout = origin.isEmpty() ? FloatCheck.corrected(reading, labelled) : labelled;
    HeaderScan scan = HeaderScan.of(reading, layout, GeometryDetection.fields(reading), progress);
    VerticalAxis axis = VerticalAxis.detect(reading, layout, binary, origin, scan);
    sampling = axis.sampling();
    geometry = new GeometryDetection(reading, scan).detect();
    reader = new TraceReader(file, layout, axis.shifts(), scan.dead());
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

  BinaryHeader binaryHeader() {
    return binary;
  }

  /** Puts a trace's standard header, big-endian, at the start of the buffer. */
  void copyHeader(int trace, ByteBuffer header) {
    reader.copyHeader(trace, header);
  }
}
