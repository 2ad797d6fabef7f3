package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The ways that SEG-Y stores a sample. */
enum SampleFormat {
  IBM(1, 4),
  INT32(2, 4),
  INT16(3, 2),
  IEEE(5, 4),
  DOUBLE(6, 8),
  INT24(7, 3),
  INT8(8, 1),
  INT64(9, 8),
  UINT32(10, 4),
  UINT16(11, 2),
  UINT64(12, 8),
  UINT24(15, 3),
  UINT8(16, 1);

  private final int code;
  private final int bytes;

  SampleFormat(int code, int bytes) {
    this.code = code;
    this.bytes = bytes;
  }

  static Optional<SampleFormat> withCode(int code) {
    return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
  }

  int code() {
    return code;
  }

  boolean isInteger() {
    return this != IBM && this != IEEE && this != DOUBLE;
  }

  int bytes() {
    return bytes;
  }

  /**
   * Decodes the buffer's first samples into {@code out[from]} up to {@code out[to - 1]}. What is
   * not finite as a float becomes zero.
   *
   * @return how many did
   */
  int decode(Scratch in, float[] out, int from, int to) {
    return switch (this) {
      case IBM -> FloatWords.ibm(in, out, from, to);
      case IEEE -> FloatWords.ieee(in, out, from, to);
      default -> decodeOther(in.bytes(), out, from, to);
    };
  }

  private int decodeOther(ByteBuffer in, float[] out, int from, int to) {
    int zeroed = 0;
    for (int i = from; i < to; i++) {
      zeroed += FloatWords.store(valueAt(in, (i - from) * bytes), out, i);
    }
    return zeroed;
  }

  private float valueAt(ByteBuffer in, int at) {
    return switch (this) {
      case INT8 -> in.get(at);
      case UINT8 -> Byte.toUnsignedInt(in.get(at));
      case INT16 -> in.getShort(at);
      case UINT16 -> in.getChar(at);
      case INT24 -> (float) int24(in, at);
      case UINT24 -> (float) (int24(in, at) & 0xffffff);
      case INT32 -> (float) in.getInt(at);
      case UINT32 -> (float) Integer.toUnsignedLong(in.getInt(at));
      case INT64 -> (float) in.getLong(at);
      case UINT64 -> unsigned(in.getLong(at));
      case DOUBLE -> (float) in.getDouble(at);
      case IBM, IEEE -> throw new IllegalStateException(this + " has a loop of its own");
    };
  }

  private static int int24(ByteBuffer in, int at) {
    return in.order().equals(ByteOrder.BIG_ENDIAN)
        ? (in.get(at) << 16) | in.getChar(at + 1)
        : (in.get(at + 2) << 16) | in.getChar(at);
  }

  private static float unsigned(long value) {
    return value >= 0 ? (float) value : 2 * (float) ((value >>> 1) | (value & 1));
  }
}
