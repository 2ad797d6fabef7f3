package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** Each thread's buffer for one trace's bytes, shared by all the files that it reads and writes. */
final class Scratch {
  private static final ThreadLocal<Scratch> OF_THREAD = ThreadLocal.withInitial(Scratch::new);

  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private FloatBuffer floats = bytes.asFloatBuffer();

  private Scratch() {}

  /** This thread's buffer, grown to at least so many bytes. */
  static Scratch of(int length) {
    Scratch scratch = OF_THREAD.get();
    if (scratch.bytes.capacity() < length) {
      scratch.bytes = ByteBuffer.allocate(length);
      scratch.floats = scratch.bytes.asFloatBuffer();
    }
    return scratch;
  }

  ByteBuffer bytes(Endian endian) {
    return bytes.order(endian.order());
  }

  /** The same bytes as big-endian floats. */
  FloatBuffer floats() {
    return floats;
  }
}
