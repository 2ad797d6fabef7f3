package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Sampling;

/** The 400 bytes after the text header. It reports what they say, which may be wrong. */
final class BinaryHeader {
  /** The offset of the first byte after it. */
  static final int END = 3600;

  private static final int FIRST = 3201;
  private static final int TRACES_PER_ENSEMBLE = 3213;
  private static final int AUXILIARY_TRACES = 3215;
  private static final int INTERVAL = 3217;
  private static final int SAMPLES = 3221;
  private static final int FORMAT = 3225;
  private static final int FOLD = 3227;
  private static final int SORTING = 3229;
  private static final int LENGTH_UNIT = 3255;
  private static final int POLARITY = 3257;
  private static final int LAST_OF_REVISION_0 = 3260;
  private static final int WIDE_SAMPLES = 3269;
  private static final int WIDE_INTERVAL = 3273;
  private static final int BYTE_ORDER = 3297;
  private static final int REVISION = 3501;
  private static final int FIXED_LENGTH = 3503;
  private static final int TEXT_RECORDS = 3505;
  private static final int EXTRA_HEADERS = 3507;
  private static final int TRACES = 3513;
  private static final int FIRST_TRACE = 3521;
  private static final int TRAILERS = 3529;

  private static final int BYTE_ORDER_MARK = 0x01020304;
  private static final int PAIRS_SWAPPED_MARK = 0x02010403;
  private static final int STACKED = 4;

  /** From the start of the file, so that positions are the standard's. */
  private final ByteBuffer bytes;

  private BinaryHeader(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static BinaryHeader read(SharedFile file, Endian endian) {
    return new BinaryHeader(file.read(0, END, endian));
  }

  /** A header that says only that the data is stacked. */
  static BinaryHeader ofStack() {
    ByteBuffer bytes = ByteBuffer.allocate(END);
    Fields.put16(bytes, TRACES_PER_ENSEMBLE, 1);
    Fields.put16(bytes, FOLD, 1);
    Fields.put16(bytes, SORTING, STACKED);
    return new BinaryHeader(bytes);
  }

  /** The header of an IEEE file with this sampling, and this header's account of the survey. */
  BinaryHeader forOutput(Sampling sampling, int textRecords) {
    ByteBuffer out = ByteBuffer.allocate(END);
    out.put(FIRST - 1, bytes, FIRST - 1, LAST_OF_REVISION_0 - FIRST + 1);
    if (bytes.order().equals(ByteOrder.LITTLE_ENDIAN)) {
      Fields.swap(out, FIRST, TRACES_PER_ENSEMBLE - 1, Integer.BYTES);
      Fields.swap(out, TRACES_PER_ENSEMBLE, LAST_OF_REVISION_0, Short.BYTES);
    }
    double micros = sampling.interval() * 1000;
    long rounded = Math.round(micros);
    boolean intervalFits =
        rounded <= Fields.UINT16_MAX && Math.abs(rounded - micros) < 1e-9 * micros;
    boolean countFits = sampling.count() <= Fields.UINT16_MAX;
    Fields.put16(out, INTERVAL, rounded <= Fields.UINT16_MAX ? (int) rounded : 0);
    Fields.put16(out, SAMPLES, countFits ? sampling.count() : 0);
    Fields.put16(out, FORMAT, SampleFormat.IEEE.code());
    Fields.put16(out, FIXED_LENGTH, 1);
    Fields.put16(out, TEXT_RECORDS, textRecords);
    out.put(REVISION - 1, (byte) 1);
    if (!intervalFits || !countFits) {
      out.put(REVISION - 1, (byte) 2);
      out.putDouble(WIDE_INTERVAL - 1, micros);
      Fields.put32(out, WIDE_SAMPLES, sampling.count());
      Fields.put32(out, BYTE_ORDER, BYTE_ORDER_MARK);
    }
    return new BinaryHeader(out);
  }

  BinaryHeader withUnit(LengthUnit unit) {
    return with(LENGTH_UNIT, unit.code());
  }

  /** Some writers give the file's trace count here, which a crop would make false. */
  BinaryHeader withOneTraceInEachEnsemble() {
    return with(TRACES_PER_ENSEMBLE, 1).with(AUXILIARY_TRACES, 0);
  }

  BinaryHeader withPolarityReversed() {
    return polarity() == 1 || polarity() == 2 ? with(POLARITY, 3 - polarity()) : this;
  }

  private BinaryHeader with(int position, int value) {
    ByteBuffer copy = ByteBuffer.allocate(END).order(bytes.order()).put(0, bytes, 0, END);
    Fields.put16(copy, position, value);
    return new BinaryHeader(copy);
  }

  /** The first 3600 bytes of a file. */
  byte[] after(TextHeader text) {
    return ByteBuffer.allocate(END).put(0, bytes, 0, END).put(0, text.inEbcdic()).array();
  }

  /** Whether the byte-order mark confirms the order that this was read in. */
  boolean isMarked() {
    return Fields.int32(bytes, BYTE_ORDER) == BYTE_ORDER_MARK;
  }

  boolean hasSwappedPairs() {
    return Fields.int32(bytes, BYTE_ORDER) == PAIRS_SWAPPED_MARK;
  }

  int formatCode() {
    return Fields.uint16(bytes, FORMAT);
  }

  int revision() {
    // Some little-endian writers swap the major and minor numbers as if they were one field.
    int major = bytes.get(REVISION - 1);
    return major == 0 ? bytes.get(REVISION) : major;
  }

  int samples() {
    return Fields.uint16(bytes, SAMPLES);
  }

  int wideSamples() {
    return Fields.int32(bytes, WIDE_SAMPLES);
  }

  /** In µs. */
  int interval() {
    return Fields.uint16(bytes, INTERVAL);
  }

  /** In µs. */
  double wideInterval() {
    return bytes.getDouble(WIDE_INTERVAL - 1);
  }

  /** Extended text records; -1 for as many as come up to the end stanza. */
  int textRecords() {
    return Fields.int16(bytes, TEXT_RECORDS);
  }

  /** Extra headers on each trace, read both ways: writers disagree on the field's width. */
  IntStream extraHeaders() {
    return IntStream.of(Fields.int32(bytes, EXTRA_HEADERS), Fields.int16(bytes, EXTRA_HEADERS));
  }

  Optional<LengthUnit> unit() {
    return LengthUnit.withCode(Fields.int16(bytes, LENGTH_UNIT));
  }

  /** An increase in pressure is negative (1) or positive (2). */
  int polarity() {
    return Fields.int16(bytes, POLARITY);
  }

  /** The count of traces, or 0. Older files hold junk in this field. */
  long traces() {
    long count = bytes.getLong(TRACES - 1);
    return (revision() == 2 || isMarked()) && count > 0 && count <= Integer.MAX_VALUE ? count : 0;
  }

  long firstTrace() {
    return bytes.getLong(FIRST_TRACE - 1);
  }

  int trailers() {
    return Fields.int32(bytes, TRAILERS);
  }
}
