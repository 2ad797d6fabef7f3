package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One thread's reading of a file. Once it takes traces in order, several come in each call to the
 * system. Their headers are kept a while longer, as every output of a run asks for them.
 */
final class ReadAhead {
  /** A block ends at a multiple of this, as the engine's tiles do. */
  private static final int BLOCK_TRACES = 16;

  private static final int LONGEST_TRACE_BYTES = 1 << 15;
  private static final int KEPT_HEADERS = 64;
  private static final int NONE = -2;

  private final Layout layout;
  private final byte[] header = new byte[TraceHeader.BYTES];
  private final byte[] headers = new byte[KEPT_HEADERS * TraceHeader.BYTES];
  private final int[] headerTraces = new int[KEPT_HEADERS];
  private byte[] block = {};
  private int blockFrom;
  private int blockTo;
  private int previous = NONE;

  ReadAhead(Layout layout) {
    this.layout = layout;
    Arrays.fill(headerTraces, NONE);
  }

  /** Fills the start of a heap buffer with so many bytes of a trace, from a sample on. */
  void samples(SharedFile file, int trace, int sample, ByteBuffer bytes, int length) {
    long offset = layout.sampleOffset(trace, sample);
    boolean next = trace == previous + 1;
    previous = trace;
    boolean worthSkipping = 2L * length < layout.traceBytes() && !layout.hasShortTraces();
    if (!next || worthSkipping || layout.traceBytes() > LONGEST_TRACE_BYTES) {
      blockTo = 0;
      file.read(offset, bytes, length);
      return;
    }
    if (trace >= blockTo) {
      readBlock(file, trace);
    }
    bytes.put(0, block, (int) (offset - layout.headerOffset(blockFrom)), length);
  }

  private void readBlock(SharedFile file, int from) {
    int stride = (int) layout.traceBytes();
    if (block.length == 0) {
      block = new byte[BLOCK_TRACES * stride];
    }
    int count = (int) Math.min(BLOCK_TRACES - from % BLOCK_TRACES, layout.wholeTraces() - from);
    blockTo = 0;
    file.read(layout.headerOffset(from), ByteBuffer.wrap(block), count * stride);
    blockFrom = from;
    blockTo = from + count;
    for (int i = 0; i < count; i++) {
      keep(from + i, block, i * stride);
    }
  }

  /** Puts a trace's standard header, as it is stored, at the start of a buffer. */
  void header(SharedFile file, int trace, ByteBuffer into) {
    int slot = trace % KEPT_HEADERS;
    if (headerTraces[slot] != trace) {
      file.read(layout.headerOffset(trace), ByteBuffer.wrap(header), TraceHeader.BYTES);
      keep(trace, header, 0);
    }
    into.put(0, headers, slot * TraceHeader.BYTES, TraceHeader.BYTES);
  }

  private void keep(int trace, byte[] source, int at) {
    int slot = trace % KEPT_HEADERS;
    System.arraycopy(source, at, headers, slot * TraceHeader.BYTES, TraceHeader.BYTES);
    headerTraces[slot] = trace;
  }
}
