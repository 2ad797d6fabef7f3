package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Each thread's buffers for one trace, shared by all the files that it reads and writes. */
final class Scratch {
  private static final ThreadLocal<Scratch> OF_THREAD =
      ThreadLocal.withInitial(() -> new Scratch(0));

  private final ByteBuffer bytes;
  private final FloatBuffer bigFloats;
  private final IntBuffer bigWords;
  private final IntBuffer littleWords;
  private final int[] words;

  private Scratch(int length) {
    bytes = ByteBuffer.allocate(length);
    bigFloats = bytes.asFloatBuffer();
    bigWords = bytes.asIntBuffer();
    littleWords = bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    words = new int[bigWords.capacity()];
  }

  /** This thread's buffers, with at least so many bytes, in a byte order. */
  static Scratch of(int length, Endian endian) {
    Scratch scratch = OF_THREAD.get();
    if (scratch.bytes.capacity() < length) {
      scratch = new Scratch(length);
      OF_THREAD.set(scratch);
    }
    scratch.bytes.order(endian.order());
    return scratch;
  }

  ByteBuffer bytes() {
    return bytes;
  }

  /** The same bytes as big-endian floats. */
  FloatBuffer bigFloats() {
    return bigFloats;
  }

  /** A copy of the first four-byte words. Swapping them in bulk is faster than one by one. */
  int[] words(int count) {
    (bytes.order().equals(ByteOrder.BIG_ENDIAN) ? bigWords : littleWords).get(0, words, 0, count);
    return words;
  }
}
