package org.spectrace.attributes.thickness;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.WhiteNoise;

/**
 * The energy of the other reflections about a bed, on one thread. Times are in samples.
 *
 * <p>They have the wavelet's own shape, so a fit takes much of them for part of the bed, and what
 * it leaves understates them. The trace is therefore also measured on the flanks, above and below.
 * A level is the variance of the white noise that is as strong in the wavelet's band.
 */
final class Clutter {
  private static final int FLANK_PERIODS = 6;
  private static final int PROBES_PER_PERIOD = 4;

  /** The flanks' weight in a geometric mean, so that an exact fit stays free of its neighbours. */
  private static final double FLANK_WEIGHT = 0.25;

  /** White noise alone can reach this many times its own level by chance. */
  private static final double CHANCE = 3;

  /** Reflections are far from Gaussian, so these two are set on beds planted in field data. */
  private static final double ENERGIES_TO_STAND_OUT = 30;

  private static final double LEVELS_TO_STAND_OUT = 45;

  /** The median square of a normal variable, over its variance. */
  private static final double MEDIAN_SQUARE = 0.455;

  private final PairModel model;
  private final Residual residual;
  private final int flank;
  private final float[] left;
  private final double[] squares = new double[2 * FLANK_PERIODS * PROBES_PER_PERIOD];
  private double level;
  private double energy;

  Clutter(PairModel model, Residual residual) {
    this.model = model;
    this.residual = residual;
    flank = flank(model);
    left = new float[residual.capacity() + 2 * flank];
  }

  /** How many samples are read beyond the residual's window. */
  static int reach(PairModel model) {
    return flank(model) + model.wavelet().reach() + (int) model.step() + 2;
  }

  private static int flank(PairModel model) {
    return (int) Math.ceil(FLANK_PERIODS * model.wavelet().period());
  }

  /** Measures about the window that the residual last measured on this trace. */
  void measure(float[] trace) {
    level = Math.max(flankLevel(trace), residual.noise());
    double white = CHANCE * whiteLevel(trace);
    double share = level > white ? 1 - white / level : 0;
    energy = share * Math.pow(residual.energy(), 1 - FLANK_WEIGHT) * Math.pow(level, FLANK_WEIGHT);
  }

  /** Within the window; 0 in white noise alone. */
  double energy() {
    return energy;
  }

  /** Whether a fit that explains so much is more than a chance grouping of what lies about it. */
  boolean isBelow(double gain) {
    return gain > ENERGIES_TO_STAND_OUT * energy && gain > LEVELS_TO_STAND_OUT * level;
  }

  /** From the median, which one more bed nearby does not move. A mute is left out. */
  private double flankLevel(float[] trace) {
    int live = 0;
    for (int probe = 1; probe <= squares.length / 2; probe++) {
      int distance = probe * flank / (squares.length / 2);
      int above = residual.first() - distance;
      int below = residual.first() + residual.count() - 1 + distance;
      for (int sample : new int[] {above, below}) {
        if (valueAt(trace, sample) != 0) {
          double correlation = model.correlation(trace, model.stepAt(sample));
          squares[live++] = correlation * correlation;
        }
      }
    }
    Arrays.sort(squares, 0, live);
    return live == 0 ? 0 : squares[live / 2] / MEDIAN_SQUARE;
  }

  private double whiteLevel(float[] trace) {
    int count = residual.count();
    for (int i = -flank; i < count + flank; i++) {
      float value = valueAt(trace, residual.first() + i);
      left[flank + i] = value != 0 && i >= 0 && i < count ? (float) residual.at(i) : value;
    }
    return WhiteNoise.variance(left, new Span(0, count + 2 * flank));
  }

  private static float valueAt(float[] trace, int sample) {
    return sample < 0 || sample >= trace.length ? 0 : trace[sample];
  }
}
