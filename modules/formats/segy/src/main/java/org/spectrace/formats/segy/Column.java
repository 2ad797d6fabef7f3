package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One header field of every trace. Most fields never change, and those take no memory. */
final class Column {
  private final int size;
  private int first;
  private int @Nullable [] values;

  Column(int size) {
    this.size = size;
  }

  /** Sets a trace's value. Traces come in order, from 0. */
  void set(int trace, int value) {
    if (trace == 0) {
      first = value;
    } else if (values == null && value != first) {
      values = toArray();
    }
    if (values != null) {
      values[trace] = value;
    }
  }

  int get(int trace) {
    return values == null ? first : values[trace];
  }

  boolean varies() {
    return values != null;
  }

  boolean isZero() {
    return values == null && first == 0;
  }

  /** The values, which must not be changed. */
  int[] toArray() {
    if (values != null) {
      return values;
    }
    int[] constant = new int[size];
    Arrays.fill(constant, first);
    return constant;
  }

  /** How many different values there are. */
  int distinct() {
    return values == null ? 1 : distinct(Arrays.stream(values).asLongStream().toArray());
  }

  /** How many different pairs this column and another form. */
  int distinctWith(Column other) {
    long[] pairs = new long[size];
    Arrays.setAll(pairs, trace -> ((long) get(trace) << Integer.SIZE) + other.get(trace));
    return distinct(pairs);
  }

  /** Whether the values never turn back. */
  boolean isMonotonic() {
    return IntStream.range(1, size).allMatch(trace -> get(trace) >= get(trace - 1))
        || IntStream.range(1, size).allMatch(trace -> get(trace) <= get(trace - 1));
  }

  private static int distinct(long[] keys) {
    Arrays.sort(keys);
    return 1 + (int) IntStream.range(1, keys.length).filter(i -> keys[i] != keys[i - 1]).count();
  }
}
