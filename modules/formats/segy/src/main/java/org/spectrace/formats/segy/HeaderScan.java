package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Progress;

/** The fields that detection needs from every trace header, read in one pass. */
final class HeaderScan {
  private static final int[] SHORT_FIELDS = {
    TraceHeader.KIND,
    TraceHeader.COORDINATE_SCALAR,
    TraceHeader.COORDINATE_UNITS,
    TraceHeader.LAG_A,
    TraceHeader.START,
    TraceHeader.SAMPLES,
    TraceHeader.INTERVAL,
    TraceHeader.WEIGHT,
    TraceHeader.VALUE_UNIT,
    TraceHeader.TIME_SCALAR
  };

  private static final int BLOCK_TRACES = 64;
  private static final int SPOT_CHECKS = 16;

  /** Heap for each trace while a usual file is opened. */
  private static final int BYTES_PER_TRACE = 100;

  private final int traces;
  private final Endian endian;
  private final int[] wideFields;
  private final Column[] wide;
  private final Column[] narrow;

  private HeaderScan(Layout layout, int[] wideFields, List<Column> columns) {
    traces = (int) layout.wholeTraces();
    endian = layout.endian();
    this.wideFields = wideFields;
    wide = columns.subList(0, wideFields.length).toArray(Column[]::new);
    narrow = columns.subList(wideFields.length, columns.size()).toArray(Column[]::new);
  }

  /**
   * Reads the headers, unless the index cache has them.
   *
   * @param wideFields the positions of the four-byte fields to keep; those above 240 are in the
   *     next header
   */
  static HeaderScan of(Reading reading, Layout layout, IntStream wideFields, Progress progress) {
    long traces = layout.wholeTraces();
    if (traces
        > Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / BYTES_PER_TRACE)) {
      throw reading.refusal(
          "has "
              + traces
              + " traces, too many to index in this much memory; split it, or raise -Xmx in SPECTRACE_JAVA_OPTS.");
    }
    HeaderScan scan =
        cachedOrRead(reading.file(), layout, wideFields.distinct().sorted().toArray(), progress);
    Column counts = scan.int16(TraceHeader.SAMPLES);
    // A blank header gives no count, which is harmless where the size bears the layout out.
    if (counts.varies()
        && !(layout.fits()
            && Arrays.stream(counts.toArray())
                .allMatch(count -> count == 0 || count == (short) layout.samples()))) {
      if (!layout.fits()) {
        throw reading.refusal(
            "has traces of different lengths, which is not supported; export it again with one length.");
      }
      reading.warn(
          "has trace headers that disagree on the sample count; every trace is read as "
              + layout.samples()
              + " samples, which suits the file's size.");
    }
    return scan;
  }

  private static HeaderScan cachedOrRead(
      SharedFile file, Layout layout, int[] wideFields, Progress progress) {
    int traces = (int) layout.wholeTraces();
    int fields = wideFields.length + SHORT_FIELDS.length;
    List<Object> scanned =
        List.of(
            layout.endian(),
            layout.start(),
            layout.traceBytes(),
            Arrays.toString(wideFields),
            Arrays.toString(SHORT_FIELDS));
    Optional<IndexCache> cache = IndexCache.of(file, scanned.toString());
    Optional<HeaderScan> cached =
        cache
            .flatMap(index -> index.load(fields, traces))
            .map(columns -> new HeaderScan(layout, wideFields, columns))
            .filter(scan -> scan.passesSpotChecks(file, layout));
    if (cached.isPresent()) {
      progress.checkpoint(traces, traces);
      return cached.get();
    }
    List<Column> columns = Stream.generate(() -> new Column(traces)).limit(fields).toList();
    HeaderScan scan = new HeaderScan(layout, wideFields, columns);
    scan.read(file, layout, progress);
    cache.ifPresent(index -> index.store(columns, traces));
    return scan;
  }

  /** Compares a few headers, for file systems whose times cannot be trusted. */
  private boolean passesSpotChecks(SharedFile file, Layout layout) {
    for (long i = 0; i < SPOT_CHECKS; i++) {
      int trace = (int) (i * (traces - 1) / (SPOT_CHECKS - 1));
      ByteBuffer header = file.read(layout.headerOffset(trace), headerBytes(), endian);
      if (Arrays.stream(wideFields)
              .anyMatch(field -> int32(field).get(trace) != Fields.int32(header, field))
          || Arrays.stream(SHORT_FIELDS)
              .anyMatch(field -> int16(field).get(trace) != Fields.int16(header, field))) {
        return false;
      }
    }
    return true;
  }

  private void read(SharedFile file, Layout layout, Progress progress) {
    boolean inBlocks = layout.hasShortTraces();
    int stride = inBlocks ? (int) layout.traceBytes() : headerBytes();
    ByteBuffer block = ByteBuffer.allocate(BLOCK_TRACES * stride).order(layout.endian().order());
    for (int first = 0; first < traces; first += BLOCK_TRACES) {
      progress.checkpoint(first, traces);
      int count = Math.min(BLOCK_TRACES, traces - first);
      if (inBlocks) {
        file.read(layout.headerOffset(first), block, count * stride);
      }
      for (int i = 0; i < count; i++) {
        if (!inBlocks) {
          file.read(layout.headerOffset(first + i), block, stride);
        }
        keep(first + i, block, inBlocks ? i * stride : 0);
      }
    }
    progress.checkpoint(traces, traces);
  }

  private int headerBytes() {
    return Math.max(TraceHeader.BYTES, wideFields[wideFields.length - 1] - 1 + Integer.BYTES);
  }

  private void keep(int trace, ByteBuffer block, int offset) {
    for (int i = 0; i < wide.length; i++) {
      wide[i].set(trace, Fields.int32(block, offset + wideFields[i]));
    }
    for (int i = 0; i < narrow.length; i++) {
      narrow[i].set(trace, Fields.int16(block, offset + SHORT_FIELDS[i]));
    }
  }

  int traces() {
    return traces;
  }

  boolean has(int position) {
    return Arrays.binarySearch(wideFields, position) >= 0;
  }

  /** The more significant half of an eight-byte field, of which both halves were kept. */
  Column high(int position) {
    return int32(endian == Endian.BIG ? position : position + Integer.BYTES);
  }

  Column low(int position) {
    return int32(endian == Endian.BIG ? position + Integer.BYTES : position);
  }

  Column int32(int position) {
    return wide[Arrays.binarySearch(wideFields, position)];
  }

  /** The two-byte field that starts where one of the four-byte fields does. */
  Column firstHalf(int position) {
    return int32(position).map(value -> endian == Endian.BIG ? value >> Short.SIZE : (short) value);
  }

  Column int16(int position) {
    return narrow[Arrays.binarySearch(SHORT_FIELDS, position)];
  }
}
