package org.spectrace.core.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;

/**
 * |W|² for the filters of {@link Taps#fourier}, as a {@link FilterBank} gives it to within
 * rounding. Frequencies that add up to Nyquist share their sums, so two such cost what one does.
 */
public final class FourierEnergy {
  private static final int PAIRS = Loops.PAIRS;

  /** How nearly two frequencies must add up to π: to the rounding of a double. */
  private static final double SAME_RADIANS = 1e-14;

  private final Loops loops;

  /** The rows that have a mirror image, each followed by it. */
  private final int[] paired;

  private final float[][] pairTaps;
  private final int[] single;
  private final FilterBank singles;
  private final int reach;

  /**
   * Filters at ascending frequencies.
   *
   * @param halfWindow the symmetric window at lags from 0
   * @throws org.spectrace.core.model.InputException as {@link FilterBank} does
   */
  public FourierEnergy(double[] halfWindow, double[] radiansPerSample) {
    this(halfWindow, radiansPerSample, Kernels.LOOPS);
  }

  FourierEnergy(double[] halfWindow, double[] radians, Loops loops) {
    this.loops = loops;
    reach = Taps.fourier(halfWindow, 0).reach();
    FilterBank.checkSize(radians.length * (2L * reach + 1));
    paired = pairsOf(radians);
    int[] sorted = IntStream.of(paired).sorted().toArray();
    single =
        IntStream.range(0, radians.length)
            .filter(row -> Arrays.binarySearch(sorted, row) < 0)
            .toArray();
    singles =
        new FilterBank(single.length, i -> Taps.fourier(halfWindow, radians[single[i]]), loops);
    pairTaps = new float[paired.length / (2 * PAIRS)][];
    for (int group = 0; group < pairTaps.length; group++) {
      List<Taps> members =
          IntStream.range(group * PAIRS, (group + 1) * PAIRS)
              .mapToObj(pair -> Taps.fourier(halfWindow, radians[paired[2 * pair]]))
              .toList();
      pairTaps[group] = FilterBank.interleave(members, PAIRS, reach | 1);
    }
  }

  /** As many pairs as fill whole sweeps. */
  private static int[] pairsOf(double[] radians) {
    List<Integer> rows = new ArrayList<>();
    int low = 0;
    int high = radians.length - 1;
    while (low < high) {
      double excess = radians[low] + radians[high] - Math.PI;
      if (Math.abs(excess) <= SAME_RADIANS) {
        rows.add(low++);
        rows.add(high--);
      } else if (excess < 0) {
        low++;
      } else {
        high--;
      }
    }
    return rows.stream()
        .limit(rows.size() - rows.size() % (2 * PAIRS))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** How many samples are read on each side of an output sample. */
  public int reach() {
    return reach;
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /** Applies the filters on one thread. */
  public final class Worker {
    private final FilterBank.Worker bank = singles.newWorker();
    private final Excerpt excerpt = new Excerpt(reach, reach | 1);
    private final float[][] singleRows = new float[single.length][];
    private final float[][] pairRows = new float[2 * PAIRS][];

    private Worker() {}

    /** As {@link FilterBank.Worker#energy}. */
    public void apply(float[] trace, Span span, float[][] energy) {
      for (int i = 0; i < single.length; i++) {
        singleRows[i] = energy[single[i]];
      }
      bank.energy(trace, span, singleRows);
      float[] signal = excerpt.of(trace, span);
      for (int group = 0; group < pairTaps.length; group++) {
        for (int slot = 0; slot < pairRows.length; slot++) {
          pairRows[slot] = energy[paired[group * pairRows.length + slot]];
        }
        loops.filterPairs(signal, reach | 1, span.length(), pairTaps[group], pairRows);
      }
    }
  }
}
