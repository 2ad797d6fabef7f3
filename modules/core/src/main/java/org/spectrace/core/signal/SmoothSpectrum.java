package org.spectrace.core.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.spectrace.core.model.Sampling;

/**
 * The mean power spectrum of whole traces, without the ripple that their beds put in it: what is
 * left is the wavelet's.
 *
 * <p>Around each frequency, ln P is fitted by a + b ln f + c f². A Ricker wavelet has that form, so
 * steep flanks keep their level, which a running mean would raise.
 *
 * @deprecated Not for authors, though it keeps working. This serves the engine's spectral
 *     balancing, which every transform gets.
 */
@Deprecated
public final class SmoothSpectrum {
  private static final int BANDS = 1024;

  /** The samples that are tapered at each end, where a trace is cut off. */
  private static final int RAMP = 16;

  /** The standard deviation of the fit's weights, as a share of the spectrum's mean frequency. */
  private static final double WIDTH = 0.25;

  /** Of the peak. Anything fainter is rounding, and must not bend the fit. */
  private static final double FAINTEST = 1e-7;

  private final double bandWidth;
  private final double[] logPower;

  private SmoothSpectrum(double bandWidth, double[] logPower) {
    this.bandWidth = bandWidth;
    this.logPower = logPower;
  }

  /** The spectrum of traces that have a sampling. With no signal it is flat. */
  public static SmoothSpectrum of(Sampling sampling, List<float[]> traces) {
    double[] power = bandPower(sampling.count(), traces);
    double peak = Arrays.stream(power).max().orElseThrow();
    double[] smooth = new double[BANDS];
    if (peak > 0) {
      double mean =
          IntStream.range(0, BANDS).mapToDouble(band -> band * power[band]).sum()
              / Arrays.stream(power).sum();
      double[] logs = Arrays.stream(power).map(p -> Math.log(p / peak + FAINTEST)).toArray();
      double[] places =
          IntStream.range(0, BANDS).mapToDouble(band -> Math.log(band + 0.5)).toArray();
      double sigma = Math.max(2, WIDTH * mean);
      double[] weights =
          IntStream.rangeClosed(0, (int) (4 * sigma))
              .mapToDouble(lag -> Math.exp(-0.5 * lag * lag / (sigma * sigma)))
              .toArray();
      Arrays.setAll(smooth, band -> Math.min(0, fitAt(band, logs, places, weights)));
    }
    return new SmoothSpectrum(sampling.nyquist() / BANDS, smooth);
  }

  /** The power at a frequency, near 1 where it is greatest. */
  public double power(double frequency) {
    double place = Math.max(0, Math.min(BANDS - 1, frequency / bandWidth - 0.5));
    int below = Math.min(BANDS - 2, (int) place);
    return Math.exp(logPower[below] + (place - below) * (logPower[below + 1] - logPower[below]));
  }

  private static double[] bandPower(int samples, List<float[]> traces) {
    int size = Math.max(4 * BANDS, 2 * Integer.highestOneBit(samples));
    int binsPerBand = size / (2 * BANDS);
    DoubleFFT_1D fft = SerialFft.of(size);
    double[] power = new double[BANDS];
    double[] spectrum = new double[size];
    for (float[] trace : traces) {
      Arrays.fill(spectrum, 0);
      for (int i = 0; i < samples; i++) {
        double inside = (Math.min(i, samples - 1 - i) + 0.5) / RAMP;
        spectrum[i] = trace[i] * (inside < 1 ? 0.5 - 0.5 * Math.cos(Math.PI * inside) : 1);
      }
      fft.realForward(spectrum);
      // This place holds the value at Nyquist.
      spectrum[1] = 0;
      for (int i = 0; i < size; i++) {
        power[i / 2 / binsPerBand] += spectrum[i] * spectrum[i];
      }
    }
    return power;
  }

  /**
   * Weighted least squares, in terms that vanish at the band, so that the constant is the answer.
   */
  private static double fitAt(int band, double[] logs, double[] places, double[] weights) {
    double[][] sums = new double[3][4];
    double[] terms = {1, 0, 0, 0};
    int last = Math.min(BANDS - 1, band + weights.length - 1);
    for (int other = Math.max(0, band - weights.length + 1); other <= last; other++) {
      double ratio = (other + 0.5) / (band + 0.5);
      terms[1] = places[other] - places[band];
      terms[2] = ratio * ratio - 1 - 2 * terms[1];
      terms[3] = logs[other];
      // The floor is no part of the spectrum's shape.
      double weight =
          weights[Math.abs(other - band)] * (logs[other] < Math.log(2 * FAINTEST) ? 1e-3 : 1);
      for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 4; column++) {
          sums[row][column] += weight * terms[row] * terms[column];
        }
      }
    }
    for (int pivot = 2; pivot > 0; pivot--) {
      for (int row = 0; row < pivot; row++) {
        double factor = sums[row][pivot] / sums[pivot][pivot];
        for (int column = 0; column < 4; column++) {
          sums[row][column] -= factor * sums[pivot][column];
        }
      }
    }
    return sums[0][3] / sums[0][0];
  }
}
