package org.spectrace.attributes.thinbedclass;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.FractionalShift;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.PeakFinder;

/** Fits a {@link BedModel} about each sample of a trace, on one thread. Times are in samples. */
final class BedFitter {
  private static final int BLOCK = 256;

  /** Windows with less energy than this, in a trace whose peak is near 1, hold only rounding. */
  private static final double SILENCE = 1e-30;

  private final BedModel model;
  private final FilterBank.Worker bank;
  private final PeakFinder best;
  private final List<FractionalShift> shifts;
  private final float[][] explained;
  private final float[][] even;
  private final float[][] odd;
  private final int[] otherRows;
  private final float[] otherExplained = new float[BLOCK];
  private final float[] shifted;
  private final double[] windowEnergy = new double[BLOCK];

  /** For each sample, the best bed whose middle lies within half a sample of it. */
  final double[] misfit;

  final double[] middle;
  final double[] thickness;
  final double[] contrast;

  /** For each sample, the least misfit of the beds whose thickness is of another class. */
  final double[] otherMisfit;

  /** Thicknesses outside {@code own} are of another class. */
  BedFitter(BedModel model, Range own, int samples) {
    this.model = model;
    bank = model.bank().newWorker();
    double[] thicknesses = model.thicknesses();
    best = new PeakFinder(thicknesses, PeakFinder.Refinement.PARABOLA);
    otherRows =
        IntStream.range(0, thicknesses.length)
            .filter(row -> !own.contains(thicknesses[row]))
            .toArray();
    int positions = model.positions();
    shifts =
        IntStream.range(0, positions)
            .mapToObj(k -> new FractionalShift((double) (k - positions / 2) / positions))
            .toList();
    explained = new float[thicknesses.length][Kernels.padded(BLOCK)];
    even = new float[thicknesses.length][Kernels.padded(BLOCK)];
    odd = new float[thicknesses.length][Kernels.padded(BLOCK)];
    shifted = new float[samples];
    misfit = new double[samples];
    otherMisfit = new double[samples];
    middle = new double[samples];
    thickness = new double[samples];
    contrast = new double[samples];
  }

  /** How many samples a fit reads on each side. */
  static int reach(BedModel model) {
    return model.halfWindow() + FractionalShift.REACH;
  }

  /**
   * Fits about each sample of the span. The misfit is the share of the window's energy left over.
   */
  void fit(float[] trace, Span span) {
    Arrays.fill(misfit, span.from(), span.to(), 1);
    Arrays.fill(otherMisfit, span.from(), span.to(), 1);
    for (FractionalShift shift : shifts) {
      shift.apply(
          trace, span.widened(model.halfWindow(), model.halfWindow(), trace.length), shifted);
      for (int from = span.from(); from < span.to(); from += BLOCK) {
        fitBlock(new Span(from, Math.min(span.to(), from + BLOCK)), shift.fraction());
      }
    }
  }

  private void fitBlock(Span block, double fraction) {
    bank.apply(shifted, block, explained, even, odd);
    best.find(explained, 0, block.length());
    measureWindows(block);
    Arrays.fill(otherExplained, 0);
    for (int row : otherRows) {
      for (int i = 0; i < block.length(); i++) {
        otherExplained[i] = Math.max(otherExplained[i], explained[row][i]);
      }
    }
    for (int i = 0; i < block.length(); i++) {
      int sample = block.from() + i;
      if (windowEnergy[i] <= SILENCE) {
        continue;
      }
      otherMisfit[sample] = Math.min(otherMisfit[sample], 1 - otherExplained[i] / windowEnergy[i]);
      double left = 1 - (double) best.amplitude(i) * best.amplitude(i) / windowEnergy[i];
      if (left < misfit[sample]) {
        int row = model.rowOf(best.frequency(i));
        misfit[sample] = left;
        middle[sample] = sample + fraction;
        thickness[sample] = best.frequency(i);
        contrast[sample] = model.contrast(thickness[sample], even[row][i], odd[row][i]);
      }
    }
  }

  /** Each sum is made afresh: a running one would depend on where the block starts. */
  private void measureWindows(Span block) {
    for (int i = 0; i < block.length(); i++) {
      int last = Math.min(shifted.length - 1, block.from() + i + model.halfWindow());
      double sum = 0;
      for (int n = Math.max(0, block.from() + i - model.halfWindow()); n <= last; n++) {
        sum += (double) shifted[n] * shifted[n];
      }
      windowEnergy[i] = sum;
    }
  }
}
