package org.spectrace.attributes.thickness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.signal.Lagrange;
import org.spectrace.core.wavelet.Wavelet;

/**
 * Two interfaces under a wavelet, on a grid of times finer than the wavelet. Times are in steps of
 * that grid, whose step 0 is the trace's first sample.
 *
 * <p>Let c be the trace's correlation with the wavelet, scaled to unit energy, and ρ the wavelet's
 * own. A least-squares pair T apart explains the energy (c₁ + c₂)²/2(1 + ρ(T)) + (c₁ − c₂)²/2(1 −
 * ρ(T)), its gain. That holds for a wavelet of any phase, and needs no window.
 */
final class PairModel {
  private static final int STEPS_PER_PERIOD = 24;

  /** A thin bed's peak and trough lie a sixth of a period outside it, and picks are made there. */
  private static final double SLACK_PERIODS = 0.25;

  private final Wavelet wavelet;
  private final int phases;
  private final int stride;
  private final int thickest;
  private final int slack;
  private final double norm;
  private final double[][] taps;
  private final double[] overlaps;

  /** For beds up to {@code limit} samples thick. */
  PairModel(Wavelet wavelet, double limit) {
    this.wavelet = wavelet;
    double period = wavelet.period();
    phases = (int) Math.ceil(STEPS_PER_PERIOD / period);
    stride = (int) Math.max(1, period / STEPS_PER_PERIOD);
    thickest = (int) Math.max(3, Math.ceil(limit / step()) + 1);
    slack = (int) Math.ceil(Math.max(1, SLACK_PERIODS * period) / step());
    int half = (int) Math.ceil(wavelet.reach() / step());
    double[] fine = new double[2 * half + 1];
    Arrays.setAll(fine, i -> wavelet.at((i - half) * step()));
    double energy = product(fine, 0);
    norm = Math.sqrt(energy * step());
    overlaps = new double[Math.max(thickest, fine.length) + 3 * Lagrange.REACH];
    Arrays.setAll(overlaps, i -> product(fine, Math.abs(i - Lagrange.REACH)) / energy);
    int reach = wavelet.reach();
    taps = new double[phases][2 * reach + 2];
    for (int phase = 0; phase < phases; phase++) {
      double late = (double) phase / phases;
      double[] shifted = taps[phase];
      Arrays.setAll(shifted, i -> wavelet.at(i - reach - late));
      // Each by its own norm: a ripple of 1e-4 from step to step would move a thin bed's base.
      double own = Math.sqrt(product(shifted, 0));
      Arrays.setAll(shifted, i -> shifted[i] / own);
    }
  }

  private static double product(double[] values, int lag) {
    return IntStream.range(lag, values.length).mapToDouble(i -> values[i] * values[i - lag]).sum();
  }

  Wavelet wavelet() {
    return wavelet;
  }

  /** The grid's step, in samples. */
  double step() {
    return (double) stride / phases;
  }

  /** The last step at or before a sample. */
  int stepAt(int sample) {
    return sample * phases / stride;
  }

  /** The greatest thickness tried. */
  int thickest() {
    return thickest;
  }

  /** How far outside a bed a time may lie and still belong to it. */
  int slack() {
    return slack;
  }

  /** How far from a time the correlation is read: to its beds' far ends, and then their rivals'. */
  int margin() {
    return 2 * (thickest + slack + Lagrange.REACH + Profile.STRAY);
  }

  /** The root of the energy of the wavelet's samples. */
  double norm() {
    return norm;
  }

  /** ρ at a lag of 0 or more. */
  double overlap(double lag) {
    return Lagrange.at(overlaps, Lagrange.REACH, lag);
  }

  /** c at a step, with zeros beyond the trace's ends. */
  double correlation(float[] trace, int at) {
    double[] shifted = taps[Math.floorMod(at, phases)];
    int first = Math.floorDiv(at, phases) * stride - wavelet.reach();
    int end = Math.min(shifted.length, trace.length - first);
    double sum = 0;
    for (int i = Math.max(0, -first); i < end; i++) {
      sum += shifted[i] * trace[first + i];
    }
    return sum;
  }

  static double gain(double top, double base, double overlap) {
    return (top * top + base * base - 2 * overlap * top * base) * (1 / (1 - overlap * overlap));
  }
}
