package org.spectrace.attributes.thickness;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.spectrace.core.model.Span;

/**
 * Finds the bed at each sample of a trace, on one thread: of the pairs on the grid that fit better
 * than their neighbours do, the best that holds the sample.
 */
final class BedSearch {
  private static final int BLOCK = 1024;

  private final PairModel model;
  private final BedFit fit;
  private final double[] correlation;
  private final double[][] gains;

  /** For each step, the best pair that holds it. */
  private final double[] bestGain;

  private final int[] bestTop;
  private final int[] bestThickness;

  BedSearch(PairModel model) {
    this.model = model;
    int size = model.stepAt(BLOCK) + 2 * model.margin() + 2;
    correlation = new double[size];
    gains = new double[3][size];
    bestGain = new double[size];
    bestTop = new int[size];
    bestThickness = new int[size];
    fit = new BedFit(model, correlation);
  }

  /** How many samples are read on each side of one. */
  static int reach(PairModel model) {
    return (int) Math.ceil((model.margin() + 1) * model.step())
        + model.wavelet().reach()
        + Clutter.reach(model)
        + 2;
  }

  /** Gives each sample of the span its bed, which may be {@link Bed#NONE}. */
  void find(float[] trace, Span span, ObjIntConsumer<Bed> found) {
    for (int from = span.from(); from < span.to(); from += BLOCK) {
      findInBlock(trace, new Span(from, Math.min(span.to(), from + BLOCK)), found);
    }
  }

  private void findInBlock(float[] trace, Span block, ObjIntConsumer<Bed> found) {
    int origin = model.stepAt(block.from()) - model.margin();
    int count = model.stepAt(block.to() - 1) + model.margin() + 1 - origin;
    for (int i = 0; i < count; i++) {
      correlation[i] = model.correlation(trace, origin + i);
    }
    rankPairs(count);
    double slack = model.slack() * model.step();
    Bed bed = Bed.NONE;
    int fitted = -1;
    for (int sample = block.from(); sample < block.to(); sample++) {
      int at = model.stepAt(sample) - origin;
      if (bestGain[at] > 0
          && (fitted < 0
              || bestTop[at] != bestTop[fitted]
              || bestThickness[at] != bestThickness[fitted])) {
        bed = fit.near(trace, origin, bestTop[at], bestThickness[at]);
        fitted = at;
      }
      // The hundredth keeps rounding from deciding where an interface lies on the grid.
      boolean holds = sample > bed.top() - slack - 0.01 && sample < bed.base() + slack + 0.01;
      found.accept(bestGain[at] > 0 && holds ? bed : Bed.NONE, sample);
    }
  }

  private void rankPairs(int count) {
    int thickest = model.thickest();
    int first = model.margin() - model.slack() - thickest;
    int last = count - model.margin() + model.slack();
    Arrays.fill(bestGain, 0, count, 0);
    Arrays.fill(gains[0], 0, count, 0);
    fillGains(1, first - 1, last + 1);
    for (int thickness = 1; thickness <= thickest; thickness++) {
      fillGains(thickness + 1, first - 1, last + 1);
      double[] thinner = gains[(thickness - 1) % 3];
      double[] row = gains[thickness % 3];
      double[] thicker = gains[(thickness + 1) % 3];
      for (int top = first; top < last; top++) {
        double gain = row[top];
        if (gain > row[top - 1]
            && gain >= row[top + 1]
            && gain >= Math.max(thinner[top], thinner[top + 1])
            && gain >= Math.max(thicker[top], thicker[top - 1])) {
          claim(top, thickness, gain);
        }
      }
    }
  }

  private void fillGains(int thickness, int from, int to) {
    double[] row = gains[thickness % 3];
    if (thickness > model.thickest()) {
      Arrays.fill(row, from, to, 0);
      return;
    }
    double overlap = model.overlap(thickness);
    System.arraycopy(correlation, from + thickness, row, from, to - from);
    for (int top = from; top < to; top++) {
      row[top] = PairModel.gain(correlation[top], row[top], overlap);
    }
  }

  private void claim(int top, int thickness, double gain) {
    for (int at = top - model.slack(); at <= top + thickness + model.slack(); at++) {
      if (gain > bestGain[at]) {
        bestGain[at] = gain;
        bestTop[at] = top;
        bestThickness[at] = thickness;
      }
    }
  }
}
