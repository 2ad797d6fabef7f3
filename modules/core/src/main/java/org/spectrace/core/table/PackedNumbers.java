package org.spectrace.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A growing list of exact numbers. Those with few decimals take four bytes each. */
final class PackedNumbers {
  private static final int BLOCK = 1024;
  private static final int MISSING = Integer.MIN_VALUE;
  private static final double FINEST_SCALE = 1e7;

  private final List<IntToDoubleFunction> blocks = new ArrayList<>();
  private double[] open = new double[16];
  private int size;

  void add(double value) {
    int at = size++ % BLOCK;
    if (at == open.length) {
      open = Arrays.copyOf(open, 2 * at);
    }
    open[at] = value;
    if (at == BLOCK - 1) {
      blocks.add(packed(open));
    }
  }

  int size() {
    return size;
  }

  double get(int index) {
    int block = index / BLOCK;
    return block < blocks.size()
        ? blocks.get(block).applyAsDouble(index % BLOCK)
        : open[index % BLOCK];
  }

  private static IntToDoubleFunction packed(double[] values) {
    double first = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
    int[] steps = new int[BLOCK];
    for (double tried = 1; tried <= FINEST_SCALE; tried *= 10) {
      double scale = tried;
      double base = Math.rint(first * scale);
      IntToDoubleFunction unpacked =
          at -> steps[at] == MISSING ? Double.NaN : (base + steps[at]) / scale;
      int exact = 0;
      for (; exact < BLOCK; exact++) {
        double value = values[exact];
        steps[exact] = Double.isNaN(value) ? MISSING : (int) (Math.rint(value * scale) - base);
        if (!Double.isNaN(value) && unpacked.applyAsDouble(exact) != value) {
          break;
        }
      }
      if (exact == BLOCK) {
        return unpacked;
      }
    }
    double[] copy = values.clone();
    return at -> copy[at];
  }
}
