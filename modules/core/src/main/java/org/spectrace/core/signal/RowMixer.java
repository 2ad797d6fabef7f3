package org.spectrace.core.signal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A matrix applied to every column of a plane: each output row is a weighted sum of input rows.
 * Zeros at either end of a row of weights cost nothing, so a banded matrix is cheap. An output
 * row's bits do not depend on the other rows of the matrix, as long as the input is finite.
 */
public final class RowMixer {
  private static final int GROUP = WeightedSums.GROUP;

  private final WeightedSums sums;
  private final int size;
  private final int[] firstInputs;
  private final float[][] groups;

  /**
   * A matrix of {@code size} rows.
   *
   * @param weights for an output row, the weight of each input row
   */
  public RowMixer(int size, IntFunction<double[]> weights) {
    this(size, weights, WeightedSums.fastest());
  }

  RowMixer(int size, IntFunction<double[]> weights, WeightedSums sums) {
    this.sums = sums;
    this.size = size;
    groups = new float[(size + GROUP - 1) / GROUP][];
    firstInputs = new int[groups.length];
    for (int group = 0; group < groups.length; group++) {
      List<double[]> members =
          IntStream.range(group * GROUP, Math.min(size, (group + 1) * GROUP))
              .mapToObj(weights)
              .toList();
      int[] used =
          IntStream.range(0, members.get(0).length)
              .filter(input -> members.stream().anyMatch(member -> member[input] != 0))
              .toArray();
      int first = used.length == 0 ? 0 : used[0];
      int count = used.length == 0 ? 0 : used[used.length - 1] + 1 - first;
      firstInputs[group] = first;
      groups[group] = new float[GROUP * count];
      for (int slot = 0; slot < GROUP * count; slot++) {
        if (slot % GROUP < members.size()) {
          groups[group][slot] = (float) members.get(slot % GROUP)[first + slot / GROUP];
        }
      }
    }
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /** Applies the matrix on one thread. */
  public final class Worker {
    private final float[][] targets = new float[GROUP][];
    private float[] discarded = {};

    private Worker() {}

    /**
     * Sets the columns from {@code from} up to {@code to} of each output row, and may spoil the
     * padding after them. All rows are {@link Kernels#padded}, and none is both input and output.
     *
     * @param inputs how many input rows to read; any later ones count as zeros
     */
    public void apply(float[][] in, int inputs, int from, int to, float[][] out) {
      if (discarded.length < Kernels.padded(to)) {
        discarded = new float[Kernels.padded(to)];
      }
      for (int group = 0; group < groups.length; group++) {
        for (int slot = 0; slot < GROUP; slot++) {
          int row = group * GROUP + slot;
          targets[slot] = row < size ? out[row] : discarded;
        }
        int count = Math.min(groups[group].length / GROUP, inputs - firstInputs[group]);
        sums.across(in, firstInputs[group], count, groups[group], from, to, targets);
      }
    }
  }
}
