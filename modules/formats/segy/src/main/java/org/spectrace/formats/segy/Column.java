package org.spectrace.formats.segy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One header field of every trace. Most fields never change, and those take no memory. */
final class Column {
  private static final int BLOCK_VALUES = 16_384;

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

  boolean all(IntPredicate test) {
    return values == null ? test.test(first) : Arrays.stream(values).allMatch(test);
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

  /** A column of what a function makes of each value. */
  Column map(IntUnaryOperator function) {
    Column mapped = new Column(size);
    for (int trace = 0; trace < size; trace++) {
      mapped.set(trace, function.applyAsInt(get(trace)));
    }
    return mapped;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(first);
    out.writeBoolean(varies());
    ByteBuffer block = ByteBuffer.allocate(BLOCK_VALUES * Integer.BYTES);
    for (int from = 0; values != null && from < size; from += BLOCK_VALUES) {
      int count = Math.min(BLOCK_VALUES, size - from);
      block.asIntBuffer().put(values, from, count);
      out.write(block.array(), block.arrayOffset(), count * Integer.BYTES);
    }
  }

  /** Reads what {@link #write} wrote of a column of this size. */
  static Column read(DataInput in, int size) throws IOException {
    Column column = new Column(size);
    column.first = in.readInt();
    if (in.readBoolean()) {
      int[] values = new int[size];
      ByteBuffer block = ByteBuffer.allocate(BLOCK_VALUES * Integer.BYTES);
      for (int from = 0; from < size; from += BLOCK_VALUES) {
        int count = Math.min(BLOCK_VALUES, size - from);
        in.readFully(block.array(), block.arrayOffset(), count * Integer.BYTES);
        block.asIntBuffer().get(values, from, count);
      }
      column.values = values;
    }
    return column;
  }

  private static int distinct(long[] keys) {
    Arrays.sort(keys);
    return 1 + (int) IntStream.range(1, keys.length).filter(i -> keys[i] != keys[i - 1]).count();
  }
}
