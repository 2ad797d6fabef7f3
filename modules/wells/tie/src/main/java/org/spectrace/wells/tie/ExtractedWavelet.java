package org.spectrace.wells.tie;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.signal.Taper;
import org.spectrace.wells.tie.fit.LeastSquares;

/**
 * The wavelet that turns a well's reflectivity into its trace, by least squares. Time 0 is the
 * interface, the sign is that of an increase in impedance, and the peak magnitude is 1.
 *
 * <p>The fit is damped more toward the wavelet's ends. Generalised cross-validation sets how much.
 */
public final class ExtractedWavelet {
  private static final double HALF_LENGTH_PERIODS = 2;
  private static final int MOST_LAGS = 100;

  /** The samples to each side over which reflectivity is filtered to the trace's band. */
  private static final int SINC_REACH = 8;

  private static final int FREQUENCIES = 256;

  private final double[] amplitudes;
  private final double interval;

  private ExtractedWavelet(double[] amplitudes, double interval) {
    double peak = Samples.peak(amplitudes);
    this.amplitudes = Arrays.stream(amplitudes).map(value -> peak > 0 ? value / peak : 0).toArray();
    this.interval = interval;
  }

  /** From a window of a trace, the tied logs, and the wavelet's rough period in ms. */
  static ExtractedWavelet of(double[] trace, Sampling window, ElasticLogs logs, double period) {
    int wanted = (int) Math.ceil(HALF_LENGTH_PERIODS * period / window.interval());
    int half = Math.min(wanted, Math.min(MOST_LAGS, trace.length / 3));
    double[] reflectivity = sampled(logs, window, half);
    double[] weights = new double[2 * half + 1];
    Arrays.setAll(weights, i -> Taper.HANN.at(Math.abs(i - half) / (half + 1.0)));
    double[][] design = new double[trace.length][weights.length];
    for (int sample = 0; sample < trace.length; sample++) {
      for (int i = 0; i < weights.length; i++) {
        design[sample][i] = weights[i] * reflectivity[sample + 2 * half - i];
      }
    }
    double[] fitted = new LeastSquares(design, Samples.standardised(trace)).damped();
    Arrays.setAll(weights, i -> weights[i] * fitted[i]);
    return new ExtractedWavelet(weights, window.interval());
  }

  /** The reflectivity below Nyquist, at the window's samples and so many more at each end. */
  private static double[] sampled(ElasticLogs logs, Sampling window, int margin) {
    int per = Search.cellsPerSample(window.interval());
    int reach = SINC_REACH * per;
    double[] sampled = new double[window.count() + 2 * margin];
    double[] fine =
        logs.reflectivity(
            window.timeAt(-margin - SINC_REACH),
            window.interval() / per,
            sampled.length * per + 2 * reach);
    for (int lag = -reach; lag <= reach; lag++) {
      double angle = Math.PI * lag / per;
      double tap =
          (lag == 0 ? 1 : Math.sin(angle) / angle) * Taper.HANN.at(Math.abs(lag) / (double) reach);
      for (int i = 0; i < sampled.length; i++) {
        double strength = fine[i * per + reach + lag];
        sampled[i] += Double.isNaN(strength) ? 0 : tap * strength;
      }
    }
    return sampled;
  }

  /** The number of samples, which is odd. */
  public int size() {
    return amplitudes.length;
  }

  /** A sample's time in ms. */
  public double time(int sample) {
    int middle = amplitudes.length / 2;
    return (sample - middle) * interval;
  }

  /** A sample's value. */
  public double amplitude(int sample) {
    return amplitudes[sample];
  }

  /** The highest frequency, in Hz. */
  public double nyquist() {
    return 500 / interval;
  }

  /** The amplitude spectrum at a frequency in Hz, on no particular scale. */
  public double spectrum(double frequency) {
    double[] value = transform(frequency);
    return Math.hypot(value[0], value[1]);
  }

  /** The phase at a frequency in Hz, in degrees about time 0. */
  public double phase(double frequency) {
    double[] value = transform(frequency);
    return Math.toDegrees(Math.atan2(value[1], value[0]));
  }

  /** The mean phase in degrees, each frequency weighted by its power. */
  public double phase() {
    double real = 0;
    double imaginary = 0;
    for (int bin = 1; bin < FREQUENCIES; bin++) {
      double[] value = transform(bin * nyquist() / FREQUENCIES);
      double size = Math.hypot(value[0], value[1]);
      real += size * value[0];
      imaginary += size * value[1];
    }
    return Math.toDegrees(Math.atan2(imaginary, real));
  }

  /** The frequency of the greatest amplitude, in Hz. */
  public double peakFrequency() {
    return IntStream.range(1, FREQUENCIES)
        .mapToObj(bin -> bin * nyquist() / FREQUENCIES)
        .max(Comparator.comparingDouble(this::spectrum))
        .orElseThrow();
  }

  private double[] transform(double frequency) {
    return Samples.transform(
        amplitudes, frequency * interval / 1000, (amplitudes.length - 1) / 2.0);
  }

  /** The text of a file that a step's {@code --wavelet} reads. */
  public String asText() {
    StringBuilder text = new StringBuilder("Time (ms),Amplitude\n");
    for (int i = 0; i < amplitudes.length; i++) {
      text.append(Numbers.rounded(time(i), 9)).append(',');
      text.append(Numbers.exact(Math.rint(amplitudes[i] * 1e6) / 1e6 + 0.0)).append('\n');
    }
    return text.toString();
  }

  /** Writes that text as the destination's one file, whole or not at all. */
  public void write(Destination destination) {
    try (Staging staging = Staging.begin(destination)) {
      Files.writeString(staging.path(0), asText());
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }
}
