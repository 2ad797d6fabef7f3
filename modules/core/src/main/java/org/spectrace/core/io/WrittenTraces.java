package org.spectrace.core.io;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Which positions of an export are in its files, for each of its passes. Threads may share it. */
final class WrittenTraces {
  private final BitSet[] passes;
  private final int size;

  WrittenTraces(int passCount, int size) {
    this.size = size;
    passes = new BitSet[passCount];
    Arrays.setAll(passes, pass -> new BitSet(size));
  }

  synchronized void add(int pass, int position) {
    passes[pass].set(position);
  }

  /** The positions that are still to be written. */
  synchronized int[] left(int pass) {
    return IntStream.range(0, size).filter(position -> !passes[pass].get(position)).toArray();
  }

  /** A bit for each position, pass after pass. */
  synchronized ResumableStaging.State state() {
    ByteBuffer bytes = ByteBuffer.allocate(passes.length * bytesPerPass());
    long done = 0;
    for (int pass = 0; pass < passes.length; pass++) {
      bytes.put(pass * bytesPerPass(), passes[pass].toByteArray());
      done += passes[pass].cardinality();
    }
    return new ResumableStaging.State((int) (100 * done / size / passes.length), bytes.array());
  }

  synchronized void restore(byte[] state) {
    Arrays.setAll(
        passes,
        pass -> BitSet.valueOf(ByteBuffer.wrap(state, pass * bytesPerPass(), bytesPerPass())));
  }

  private int bytesPerPass() {
    return size / Byte.SIZE + 1;
  }
}
