package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.step.MapInput;

/**
 * The logarithm of power above and below the zone, averaged over windows and across traces. A mean
 * of logarithms keeps one bright reflector's tuning from colouring it, and is linear in t*.
 */
final class MeanSpectra {
  /** The share of the work that is reading. */
  private static final double READING = 0.9;

  private static final int TRACES_PER_REPORT = 8192;

  /** Weighted sums as [side][frequency][trace]; the row after the last frequency is the weight. */
  private final float[][][] sums;

  private final int frequencies;
  private int[] traces;

  private MeanSpectra(Windows windows, int frequencies) {
    this.frequencies = frequencies;
    sums = new float[2][frequencies + 1][windows.geometry().traceCount()];
    traces = windows.traces();
  }

  static MeanSpectra read(Windows windows, Band band, double smoothing, MapInput input) {
    Spectrometer spectrometer = new Spectrometer(windows, band.frequencies());
    MeanSpectra mean = new MeanSpectra(windows, band.frequencies().length);
    int[] all = mean.traces;
    for (int from = 0; from < all.length; from += TRACES_PER_REPORT) {
      input.report(READING * from / all.length);
      input.read(
          Arrays.copyOfRange(all, from, Math.min(all.length, from + TRACES_PER_REPORT)),
          windows::span,
          (trace, span, samples) -> {
            for (Side side : Side.values()) {
              mean.add(trace, side, spectrometer.spectra(trace, side, samples));
            }
          });
    }
    mean.traces =
        Arrays.stream(all)
            .filter(
                trace -> mean.weight(trace, Side.ABOVE) > 0 && mean.weight(trace, Side.BELOW) > 0)
            .toArray();
    GridSmoother smoother = new GridSmoother(windows.geometry(), mean.traces, smoothing);
    input.forEach(2 * (mean.frequencies + 1), row -> smoother.apply(mean.sums[row % 2][row / 2]));
    input.report(1);
    return mean;
  }

  private void add(int trace, Side side, List<Spectrometer.Spectrum> spectra) {
    float[][] rows = sums[side.index()];
    for (Spectrometer.Spectrum spectrum : spectra) {
      for (int k = 0; k < frequencies; k++) {
        rows[k][trace] += (float) (spectrum.weight * spectrum.logPower[k]);
      }
      rows[frequencies][trace] += (float) spectrum.weight;
    }
  }

  /** The traces with signal on both sides. */
  int[] traces() {
    return traces.clone();
  }

  /** How many windows, by weight, were averaged. */
  double weight(int trace, Side side) {
    return sums[side.index()][frequencies][trace];
  }

  /** The natural logarithm of power. */
  double logPower(int trace, Side side, int frequency) {
    return sums[side.index()][frequency][trace] / weight(trace, side);
  }

  /** The natural logarithm of the amplitude below over that above. */
  double logRatio(int trace, int frequency) {
    return (logPower(trace, Side.BELOW, frequency) - logPower(trace, Side.ABOVE, frequency)) / 2;
  }
}
