package org.spectrace.formats.segy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.VolumeWriter;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** Writes big-endian IEEE traces, each to its own place, so they may come in any order. */
final class SegyWriter implements VolumeWriter {
  private final Request request;
  private final Span span;
  private final Layout layout;
  private final OutputHeaders headers;
  private final BinaryHeader binary;
  private final StartTime start;
  private final RandomAccessFile file;

  SegyWriter(Path path, Volume source, Request request, List<String> description)
      throws IOException {
    this.request = request;
    span = request.span(0);
    headers = OutputHeaders.of(source);
    byte[] extended = headers.extendedText();
    layout = layoutOf(request, extended);
    Sampling sampling = headers.depthUnit().express(source.sampling().crop(span));
    start = StartTime.nearest(sampling.start());
    binary = headers.binary().forOutput(sampling, extended.length / TextHeader.BYTES);
    List<String> paragraphs = new ArrayList<>(description);
    paragraphs.addAll(headers.notes());
    TextHeader text =
        OutputText.compose(sampling, headers.depthUnit(), binary.revision(), paragraphs);
    refuseOtherVersion(path);
    Files.write(
        path,
        ByteBuffer.allocate((int) layout.start()).put(binary.after(text)).put(extended).array(),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /**
   * Traces that another release wrote may have been read in another way, and must not be mixed in.
   */
  private static void refuseOtherVersion(Path path) throws IOException {
    if (Files.exists(path) && Files.size(path) >= BinaryHeader.END) {
      try (SharedFile begun = new SharedFile(path)) {
        if (OutputText.origin(TextHeader.read(begun, 0))
            .filter(origin -> origin.version() != OutputText.VERSION)
            .isPresent()) {
          throw new InputException(
              "The stopped run was begun by another release; leave out --resume to start again.");
        }
      }
    }
  }

  /** The file's size, if SEG-Y can hold the request. */
  static long sizeOf(Volume source, Request request) {
    OutputHeaders headers = OutputHeaders.of(source);
    StartTime.nearest(headers.depthUnit().express(source.sampling().crop(request.span(0))).start());
    return layoutOf(request, headers.extendedText()).headerOffset(request.size());
  }

  private static Layout layoutOf(Request request, byte[] extendedText) {
    return new Layout(
        Endian.BIG,
        SampleFormat.IEEE,
        (long) BinaryHeader.END + extendedText.length,
        Long.MAX_VALUE,
        1,
        request.span(0).length());
  }

  @Override
  public void write(int position, float[] samples) throws IOException {
    write(position, new float[][] {samples}, 1);
  }

  @Override
  public void write(int position, float[][] traces, int count) throws IOException {
    int stride = (int) layout.traceBytes();
    Scratch scratch = Scratch.of(Math.multiplyExact(count, stride), Endian.BIG);
    ByteBuffer bytes = scratch.bytes();
    // Backwards, because each header is made at the start of the buffer and then moved.
    for (int i = count - 1; i >= 0; i--) {
      headers.fill(request.trace(position + i), bytes);
      Fields.put16(bytes, TraceHeader.SAMPLES, binary.samples());
      Fields.put16(bytes, TraceHeader.INTERVAL, binary.interval());
      start.writeTo(bytes);
      bytes.put(i * stride, bytes.array(), bytes.arrayOffset(), TraceHeader.BYTES);
      scratch.putFloats(i * stride + TraceHeader.BYTES, traces[i], span.from(), span.length());
    }
    synchronized (file) {
      file.seek(layout.headerOffset(position));
      file.write(bytes.array(), bytes.arrayOffset(), count * stride);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (file) {
      file.close();
    }
  }
}
