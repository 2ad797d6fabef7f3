package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Where the traces lie in a file, and how they are stored.
 *
 * @param start the offset of the first trace; 0 in a Seismic Unix file
 * @param end the offset after the last
 * @param headers the 240-byte headers on each trace
 * @param samples the samples stored in each trace
 */
record Layout(Endian endian, SampleFormat format, long start, long end, int headers, int samples) {
  Layout endingAt(long offset) {
    return new Layout(endian, format, start, offset, headers, samples);
  }

  boolean hasFileHeaders() {
    return start > 0;
  }

  /** Whether copying a whole trace costs less than the calls to the system that would skip it. */
  boolean hasShortTraces() {
    return traceBytes() <= 8192;
  }

  long traceBytes() {
    return (long) headers * TraceHeader.BYTES + (long) samples * format.bytes();
  }

  long wholeTraces() {
    return Math.max(0, end - start) / traceBytes();
  }

  /** Whether whole traces fill the space exactly. */
  boolean fits() {
    return end > start && (end - start) % traceBytes() == 0;
  }

  long headerOffset(long trace) {
    return start + trace * traceBytes();
  }

  long sampleOffset(int trace, int sample) {
    return headerOffset(trace)
        + (long) headers * TraceHeader.BYTES
        + (long) sample * format.bytes();
  }

  ByteBuffer header(SharedFile file, long trace) {
    return file.read(headerOffset(trace), TraceHeader.BYTES, endian);
  }

  /** Whether headers spread through the file give this sample count, or none as padding does. */
  boolean headersLineUpOrAreBlank(SharedFile file) {
    long looked = Math.min(wholeTraces(), 64);
    int[] counts =
        LongStream.range(0, looked)
            .mapToInt(
                i -> Fields.uint16(header(file, i * wholeTraces() / looked), TraceHeader.SAMPLES))
            .filter(count -> count != 0)
            .toArray();
    return counts.length > Math.max(2, looked / 4)
        && Arrays.stream(counts).allMatch(count -> count == samples);
  }

  /** Whether the first, second and last headers agree on the sample count, as real ones do. */
  boolean headersLineUp(SharedFile file) {
    long last = wholeTraces() - 1;
    return last < 1
        || LongStream.of(0, 1, last)
                .map(trace -> Fields.uint16(header(file, trace), TraceHeader.SAMPLES))
                .distinct()
                .count()
            == 1;
  }
}
