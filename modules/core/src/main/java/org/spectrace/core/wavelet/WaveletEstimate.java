package org.spectrace.core.wavelet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.core.signal.Taper;

/**
 * The zero-phase wavelet whose power spectrum is that of some traces, less their white noise. That
 * is their wavelet if the reflectivity is random. Times are in samples.
 */
final class WaveletEstimate {
  /** The autocorrelation is tapered to nothing at this many periods, and the wavelet at half. */
  private static final double LAG_PERIODS = 3;

  /** Above this many times its peak frequency, a wavelet has left only noise. */
  private static final double NOISE_ABOVE = 3;

  /** Power within this many median deviations of the noise's is taken for noise. */
  private static final double NOISE_SPREAD = 4;

  private final List<float[]> traces;
  private final double period;

  WaveletEstimate(List<float[]> stretches) {
    traces =
        stretches.stream().map(WaveletEstimate::standardised).flatMap(Optional::stream).toList();
    period =
        isEmpty()
            ? Wavelet.SHORTEST_PERIOD
            : Math.max(
                Wavelet.SHORTEST_PERIOD, Autocorrelation.period(traces, Wavelet.LONGEST_PERIOD));
  }

  /** With no mean and unit energy, so that no trace outweighs the rest. A mute stays at 0. */
  private static Optional<float[]> standardised(float[] stretch) {
    double[] live =
        IntStream.range(0, stretch.length)
            .mapToDouble(i -> stretch[i])
            .filter(value -> value != 0)
            .toArray();
    double mean = Arrays.stream(live).average().orElse(0);
    double norm =
        Math.sqrt(Arrays.stream(live).map(value -> (value - mean) * (value - mean)).sum());
    float[] result = new float[stretch.length];
    for (int i = 0; i < stretch.length; i++) {
      result[i] = stretch[i] == 0 ? 0 : (float) ((stretch[i] - mean) / norm);
    }
    return norm > 0 ? Optional.of(result) : Optional.empty();
  }

  /** Whether no trace varies, which leaves nothing to estimate from. */
  boolean isEmpty() {
    return traces.isEmpty();
  }

  /** Whether one event holds most of a trace's energy, so that its tuning shapes the estimate. */
  boolean restsOnOneEvent() {
    int length = (int) Math.ceil(LAG_PERIODS * period);
    double shares = 0;
    for (float[] trace : traces) {
      double sum = 0;
      double most = 0;
      for (int i = 0; i < trace.length; i++) {
        sum += trace[i] * trace[i] - (i < length ? 0 : trace[i - length] * trace[i - length]);
        most = Math.max(most, sum);
      }
      shares += most;
    }
    return shares > 0.6 * traces.size();
  }

  Wavelet wavelet(String name) {
    int lags = (int) Math.ceil(LAG_PERIODS * period);
    double[] correlation = new double[lags + 1];
    Arrays.setAll(
        correlation, lag -> Autocorrelation.at(traces, lag) * Taper.TUKEY.at((double) lag / lags));
    int size = 4 * lags;
    double[] power = cosineTransform(correlation, size, size + 1);
    double[] noise =
        Arrays.copyOfRange(
            power, Math.min(size + 1, (int) (2 * size * NOISE_ABOVE / period)), size + 1);
    double floor = median(noise);
    double doubt =
        NOISE_SPREAD * median(Arrays.stream(noise).map(value -> Math.abs(value - floor)).toArray());
    double[] amplitude =
        Arrays.stream(power)
            .map(value -> value - floor > doubt ? Math.sqrt(value - floor) : 0)
            .toArray();
    if (Arrays.stream(amplitude).allMatch(value -> value == 0)) {
      return Wavelet.ricker(name, period);
    }
    amplitude[size] /= 2;
    int half = (lags + 1) / 2;
    double[] side = cosineTransform(amplitude, size, half + 1);
    double[] both = new double[2 * half + 1];
    Arrays.setAll(
        both, i -> side[Math.abs(i - half)] * Taper.TUKEY.at(Math.abs(i - half) / (double) half));
    return Wavelet.through(name, both, -half, 1);
  }

  /** The Fourier transform of an even sequence given from 0 up, index {@code size} at Nyquist. */
  private static double[] cosineTransform(double[] side, int size, int count) {
    double[] result = new double[count];
    for (int k = 0; k < count; k++) {
      result[k] = side[0];
      for (int n = 1; n < side.length; n++) {
        result[k] += 2 * side[n] * Math.cos(Math.PI * k * n / size);
      }
    }
    return result;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElse(0);
  }
}
