package org.spectrace.attributes.absorption;

import java.util.Arrays;
import org.spectrace.core.model.InputException;

/** The t* on every trace: the slope of its spectral ratio, less that of the typical ratio. */
final class LossMap {
  /** The half-width in standard deviations, which holds the truth about 19 times in 20. */
  private static final double DEVIATIONS = 2;

  /** The standard error of a loss's size, as a share of it: noise and smoothing flatten it. */
  private static final double SIZE_ERROR = 0.12;

  /** The share of a misfit's variance that the survey's scatter does not already hold. */
  private static final double OWN_MISFIT = 0.5;

  /** How many neighbouring frequencies make one independent reading under a Hann taper. */
  private static final double FREQUENCIES_PER_READING = 2 / Windows.SPACING;

  /** The slope of the logarithm of amplitude, per Hz, under a t* of 1 ms. */
  private static final double SLOPE_PER_MS = -Math.PI / 1000;

  private final Windows windows;
  private final Band band;
  private final MeanSpectra spectra;

  /** The frequencies passed, less their mean. */
  private final double[] offsets;

  private final double leverage;

  /** The logarithm of the ratio where the loss is typical. */
  private final double[] typical;

  private final Scatter scatter;
  private final float[] losses;
  private final float[] uncertainties;

  LossMap(Windows windows, Band band, MeanSpectra spectra) {
    this.windows = windows;
    this.band = band;
    this.spectra = spectra;
    double middle = Arrays.stream(band.passed()).average().orElseThrow();
    offsets = Arrays.stream(band.passed()).map(frequency -> frequency - middle).toArray();
    leverage = Arrays.stream(offsets).map(offset -> offset * offset).sum();
    int[] traces = spectra.traces();
    if (traces.length == 0) {
      throw new InputException(
          "absorption finds no trace with signal both above and below the zone; choose another horizon.");
    }
    typical = new double[offsets.length];
    Arrays.setAll(
        typical,
        k ->
            Arrays.stream(traces).mapToDouble(trace -> spectra.logRatio(trace, k)).sum()
                / traces.length);
    scatter =
        Scatter.of(Arrays.stream(traces).mapToDouble(trace -> lossOf(ratio(trace))).toArray());
    Arrays.setAll(typical, k -> typical[k] + SLOPE_PER_MS * scatter.centre() * offsets[k]);
    losses = new float[windows.geometry().traceCount()];
    Arrays.fill(losses, Float.NaN);
    uncertainties = losses.clone();
    double usualThinness =
        Scatter.quantile(Arrays.stream(traces).mapToDouble(this::thinness).toArray(), 0.5);
    for (int trace : traces) {
      double[] ratio = ratio(trace);
      double loss = lossOf(ratio);
      double variance =
          Math.pow(scatter.spread(), 2) * Math.max(1, thinness(trace) / usualThinness)
              + OWN_MISFIT * misfitVariance(ratio, loss)
              + Math.pow(SIZE_ERROR * loss, 2);
      losses[trace] = (float) loss;
      uncertainties[trace] = (float) (DEVIATIONS * Math.sqrt(variance));
    }
  }

  /** Grows as fewer windows are averaged: at the horizon's ends, and beside mutes. */
  private double thinness(int trace) {
    return 1 / spectra.weight(trace, Side.ABOVE) + 1 / spectra.weight(trace, Side.BELOW);
  }

  private double lossOf(double[] ratio) {
    double sum = 0;
    for (int k = 0; k < ratio.length; k++) {
      sum += offsets[k] * ratio[k];
    }
    return sum / leverage / SLOPE_PER_MS;
  }

  /** The variance of a loss that follows from the ratio's departure from a straight line. */
  private double misfitVariance(double[] ratio, double loss) {
    double[] line = line(loss);
    double sum = 0;
    for (int k = 0; k < ratio.length; k++) {
      sum += Math.pow((ratio[k] - line[k]) / SLOPE_PER_MS, 2);
    }
    return FREQUENCIES_PER_READING * sum / (ratio.length - 2) / leverage;
  }

  /** The logarithm of a trace's amplitude ratio over the typical one, less its mean. */
  double[] ratio(int trace) {
    double[] ratio = new double[offsets.length];
    Arrays.setAll(ratio, k -> spectra.logRatio(trace, k) - typical[k]);
    double level = Arrays.stream(ratio).average().orElseThrow();
    Arrays.setAll(ratio, k -> ratio[k] - level);
    return ratio;
  }

  /** The {@link #ratio} that a loss alone would give. */
  double[] line(double loss) {
    return Arrays.stream(offsets).map(offset -> SLOPE_PER_MS * loss * offset).toArray();
  }

  /** In ms, on every trace of the volume; NaN where unknown. */
  float[] losses() {
    return losses;
  }

  /** The half-widths of the losses. */
  float[] uncertainties() {
    return uncertainties;
  }

  /** The trace whose loss stands furthest above its uncertainty. */
  int clearest() {
    return Arrays.stream(spectra.traces())
        .reduce((a, b) -> losses[b] - uncertainties[b] > losses[a] - uncertainties[a] ? b : a)
        .orElseThrow();
  }

  /** The standard deviation of the loss along the horizon, apart from anomalies, in ms. */
  double scatter() {
    return scatter.spread();
  }

  Windows windows() {
    return windows;
  }

  Band band() {
    return band;
  }

  MeanSpectra spectra() {
    return spectra;
  }
}
