package org.spectrace.formats.segy;

import java.nio.ByteBuffer;

/** Header fields at byte positions that count from 1, in the buffer's byte order. */
final class Fields {
  static final int UINT16_MAX = 0xffff;

  private Fields() {}

  static int int16(ByteBuffer header, int position) {
    return header.getShort(position - 1);
  }

  static int uint16(ByteBuffer header, int position) {
    return header.getChar(position - 1);
  }

  static int int32(ByteBuffer header, int position) {
    return header.getInt(position - 1);
  }

  static void put16(ByteBuffer header, int position, int value) {
    header.putShort(position - 1, (short) value);
  }

  static void put32(ByteBuffer header, int position, int value) {
    header.putInt(position - 1, value);
  }

  /** Applies a SEG-Y scalar: a negative one divides, and 0 means 1. */
  static double scaled(double value, int scalar) {
    return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
  }

  /** The whole number that comes nearest to a value when the scalar is applied to it. */
  static long unscaled(double value, int scalar) {
    return Math.round(scalar < 0 ? value * -scalar : value / Math.max(1, scalar));
  }

  /** Reverses the bytes of each field in a run of fields of one width. */
  static void swap(ByteBuffer header, int first, int last, int width) {
    for (int field = first - 1; field < last; field += width) {
      for (int low = field, high = field + width - 1; low < high; low++, high--) {
        byte kept = header.get(low);
        header.put(low, header.get(high));
        header.put(high, kept);
      }
    }
  }
}
