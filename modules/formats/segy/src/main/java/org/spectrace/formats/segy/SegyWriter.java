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
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** Writes big-endian IEEE traces, each to its own place, so they may come in any order. */
final class SegyWriter implements VolumeWriter {
  /** Puts a source trace's header at the start of a big-endian buffer. */
  private interface Headers {
    void fill(int trace, ByteBuffer header);
  }

  private final Request request;
  private final Span span;
  private final Layout layout;
  private final Headers headers;
  private final BinaryHeader binary;
  private final StartTime start;
  private final RandomAccessFile file;

  SegyWriter(Path path, Volume source, Request request, List<String> description)
      throws IOException {
    this.request = request;
    span = request.span(0);
    layout = layoutOf(request);
    Sampling sampling = source.sampling().crop(span);
    start = StartTime.nearest(sampling.start());
    List<String> paragraphs = new ArrayList<>(description);
    if (source instanceof SegyVolume segy) {
      headers = segy::copyHeader;
      binary = segy.binaryHeader().forOutput(sampling);
      paragraphs.add("Trace headers are those of the input");
    } else {
      headers = new MadeHeaders(source.geometry())::fill;
      binary = BinaryHeader.ofStack().forOutput(sampling);
      paragraphs.add(MadeHeaders.DESCRIPTION);
    }
    Files.write(
        path,
        binary.after(OutputText.compose(sampling, binary.revision(), paragraphs)),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** The file's size, if SEG-Y can hold the request. */
  static long sizeOf(Volume source, Request request) {
    StartTime.nearest(source.sampling().timeAt(request.span(0).from()));
    return layoutOf(request).headerOffset(request.size());
  }

  private static Layout layoutOf(Request request) {
    return new Layout(
        Endian.BIG,
        SampleFormat.IEEE,
        BinaryHeader.END,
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
