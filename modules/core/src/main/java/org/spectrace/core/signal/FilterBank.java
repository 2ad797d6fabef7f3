package org.spectrace.core.signal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Span;

/**
 * Complex filters applied to a trace at every sample, seeing zeros beyond its ends.
 *
 * <p>Folding the trace into its even and odd halves about each sample leaves one multiply-add per
 * tap of the whole window for both parts together. Silence gives exact zeros. The error is that of
 * a sum in single precision: under 1e-6 of Σ|h||d| for windows of a few hundred samples.
 */
public final class FilterBank {
  private static final int GROUP = Loops.GROUP;
  private static final float[][] NO_ROWS = {};

  private final Loops loops;
  private final int size;
  private final float[][] groups;
  private final int reach;

  /**
   * A bank of {@code size} filters. Neighbours are applied together, so they should be of like
   * length.
   *
   * @throws InputException if they have more than {@link Limits#BANK_TAPS} taps between them
   */
  public FilterBank(int size, IntFunction<Taps> filters) {
    this(size, filters, Kernels.LOOPS);
  }

  FilterBank(int size, IntFunction<Taps> filters, Loops loops) {
    this.loops = loops;
    this.size = size;
    groups = new float[(size + GROUP - 1) / GROUP][];
    long total = 0;
    int longest = 0;
    for (int group = 0; group < groups.length; group++) {
      List<Taps> members =
          IntStream.range(group * GROUP, Math.min(size, (group + 1) * GROUP))
              .mapToObj(filters)
              .toList();
      int groupReach = members.stream().mapToInt(Taps::reach).max().orElseThrow();
      total += members.size() * (2L * groupReach + 1);
      checkSize(total);
      groups[group] = interleave(members, GROUP, groupReach);
      longest = Math.max(longest, groupReach);
    }
    reach = longest;
  }

  static void checkSize(long taps) {
    if (taps > Limits.BANK_TAPS) {
      throw new InputException(
          "Frequencies times window samples come to more than the limit of "
              + Limits.BANK_TAPS
              + "; ask for fewer frequencies or a shorter window.");
    }
  }

  static float[] interleave(List<Taps> members, int width, int reach) {
    float[] taps = new float[2 * width * (reach + 1)];
    for (int member = 0; member < members.size(); member++) {
      Taps filter = members.get(member);
      for (int lag = 0; lag <= filter.reach(); lag++) {
        taps[2 * (width * lag + member)] = (float) filter.real(lag);
        taps[2 * (width * lag + member) + 1] = (float) filter.imaginary(lag);
      }
      taps[2 * member] /= 2;
    }
    return taps;
  }

  /** How many samples are read on each side of an output sample. */
  public int reach() {
    return reach;
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /**
   * Applies the bank on one thread. Output rows are {@link Kernels#padded}, one for each filter.
   */
  public final class Worker {
    private final float[][] energyRows = new float[GROUP][];
    private final float[][] complexRows = new float[3 * GROUP][];
    private final Excerpt excerpt = new Excerpt(reach, reach);
    private float[] discarded = {};

    private Worker() {}

    /**
     * Sets |W|² for a span of samples, from index 0 of each row.
     *
     * @param trace read within the bank's reach of the span
     */
    public void energy(float[] trace, Span span, float[][] energy) {
      apply(trace, span, energy, NO_ROWS, NO_ROWS);
    }

    /** As {@link #energy}, and also sets the two parts of W. Any of the three may have no rows. */
    public void apply(
        float[] trace, Span span, float[][] energy, float[][] real, float[][] imaginary) {
      if (discarded.length < Kernels.padded(span.length())) {
        discarded = new float[Kernels.padded(span.length())];
      }
      float[] signal = excerpt.of(trace, span);
      float[][] out = real.length == 0 ? energyRows : complexRows;
      for (int group = 0; group < groups.length; group++) {
        for (int slot = 0; slot < out.length; slot++) {
          float[][] part = slot < GROUP ? energy : slot < 2 * GROUP ? real : imaginary;
          int row = group * GROUP + slot % GROUP;
          out[slot] = row < size && part.length > 0 ? part[row] : discarded;
        }
        loops.filterGroup(signal, reach, span.length(), groups[group], out);
      }
    }
  }
}
