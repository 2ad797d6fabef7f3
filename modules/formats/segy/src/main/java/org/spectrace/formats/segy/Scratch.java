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

  /** Views of the bytes in the processor's own order, through which copying is fastest. */
  private final FloatBuffer asFloats;

  private final IntBuffer asWords;
  private final int[] words;

  private Scratch(int length) {
    bytes = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
    asFloats = bytes.asFloatBuffer();
    asWords = bytes.asIntBuffer();
    words = new int[asWords.capacity()];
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

  /** A copy of the first four-byte words. */
  int[] words(int count) {
    asWords.get(0, words, 0, count);
    reorder(count);
    return words;
  }

  /** Gives the bits of the {@link #words}, as they now are, to floats. The bytes are lost. */
  void wordsAsFloats(float[] out, int from, int count) {
    asWords.put(0, words, 0, count);
    asFloats.get(0, out, from, count);
  }

  /** Puts floats at an offset in bytes, which is a multiple of four. */
  void putFloats(int offset, float[] values, int from, int count) {
    int index = offset / Float.BYTES;
    asFloats.put(index, values, from, count);
    asWords.get(index, words, 0, count);
    reorder(count);
    asWords.put(index, words, 0, count);
  }

  /** Java 17 makes vector code of these shifts, but not of {@link Integer#reverseBytes}. */
  private void reorder(int count) {
    if (!bytes.order().equals(ByteOrder.nativeOrder())) {
      for (int i = 0; i < count; i++) {
        int word = words[i];
        words[i] = (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);
      }
    }
  }
}
