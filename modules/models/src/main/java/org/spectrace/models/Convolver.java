package org.spectrace.models;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.signal.Ricker;

/** Turns reflectors into a noise-free trace. Any number of threads may use one. */
final class Convolver {
  /** The spectrum's floor, over its peak, when its logarithm is taken for the minimum phase. */
  private static final double LOG_FLOOR = 1e-3;

  private final Sampling sampling;
  private final WaveletKind wavelet;
  private final double peak;
  private final int size;
  private final DoubleFFT_1D fft;
  private final double[] phase;

  /** A convolver for a wavelet whose peak frequency is {@code peak} Hz. */
  Convolver(Sampling sampling, WaveletKind wavelet, double peak) {
    this.sampling = sampling;
    this.wavelet = wavelet;
    this.peak = peak;
    // Room for twice the trace and the wavelet's tails, so that nothing wraps around.
    double tails = 8000 / peak / sampling.interval();
    size = Integer.highestOneBit((int) (sampling.count() + tails)) * 4;
    fft = new DoubleFFT_1D(size);
    phase = wavelet == WaveletKind.MINIMUM_PHASE ? minimumPhase() : new double[size / 2];
  }

  double[] trace(List<Reflector> reflectors) {
    boolean lossless = reflectors.stream().allMatch(reflector -> reflector.loss() == 0);
    if (!lossless || wavelet == WaveletKind.MINIMUM_PHASE) {
      return bySpectrum(reflectors);
    }
    return wavelet == WaveletKind.RICKER ? sumOfRickers(reflectors) : spikes(reflectors);
  }

  private double[] spikes(List<Reflector> reflectors) {
    double[] trace = new double[sampling.count()];
    for (Reflector reflector : reflectors) {
      if (reflector.time() <= sampling.end()) {
        trace[sampling.nearest(reflector.time())] += reflector.strength();
      }
    }
    return trace;
  }

  private double[] sumOfRickers(List<Reflector> reflectors) {
    double[] trace = new double[sampling.count()];
    double reach = 1000 * Ricker.REACH_PERIODS / peak;
    for (Reflector reflector : reflectors) {
      int first = (int) Math.max(0, Math.ceil(sampling.indexOf(reflector.time() - reach)));
      for (int i = first; i < trace.length && sampling.timeAt(i) <= reflector.time() + reach; i++) {
        trace[i] +=
            reflector.strength() * Ricker.at((sampling.timeAt(i) - reflector.time()) * peak / 1000);
      }
    }
    return trace;
  }

  /**
   * Constant Q scales a frequency by exp(−πf·loss), and delays it by loss·ln(f₀/f)/π against the
   * wavelet's peak frequency f₀ (the Kolsky–Futterman law).
   */
  private double[] bySpectrum(List<Reflector> reflectors) {
    double[] spectrum = new double[size];
    if (wavelet == WaveletKind.SPIKE) {
      spectrum[0] = reflectors.stream().mapToDouble(Reflector::strength).sum();
    }
    for (int bin = 1; bin < size / 2; bin++) {
      double frequency = frequencyOf(bin);
      double source =
          wavelet == WaveletKind.SPIKE
              ? 1
              : Ricker.spectrum(frequency, peak) * 1000 / sampling.interval();
      double lag = Math.log(peak / frequency) / Math.PI;
      for (Reflector reflector : reflectors) {
        if (reflector.time() < 2 * sampling.end()) {
          double amplitude =
              source
                  * reflector.strength()
                  * Math.exp(-Math.PI * frequency * reflector.loss() / 1000);
          double angle =
              phase[bin]
                  - 2 * Math.PI * frequency * (reflector.time() + reflector.loss() * lag) / 1000;
          spectrum[2 * bin] += amplitude * Math.cos(angle);
          spectrum[2 * bin + 1] += amplitude * Math.sin(angle);
        }
      }
    }
    fft.realInverse(spectrum, true);
    return Arrays.copyOf(spectrum, sampling.count());
  }

  /** The phase that makes the cepstrum causal. */
  private double[] minimumPhase() {
    double floor = LOG_FLOOR * Ricker.spectrum(peak, peak);
    double[] cepstrum = new double[size];
    for (int bin = 0; bin <= size / 2; bin++) {
      // The packed form keeps the Nyquist bin where the imaginary part at 0 Hz would be.
      cepstrum[bin == size / 2 ? 1 : 2 * bin] =
          Math.log(Ricker.spectrum(frequencyOf(bin), peak) + floor);
    }
    fft.realInverse(cepstrum, true);
    for (int i = 1; i < size; i++) {
      cepstrum[i] *= 1 + Integer.signum(size / 2 - i);
    }
    fft.realForward(cepstrum);
    return IntStream.range(0, size / 2)
        .mapToDouble(bin -> bin == 0 ? 0 : cepstrum[2 * bin + 1])
        .toArray();
  }

  private double frequencyOf(int bin) {
    return 2 * sampling.nyquist() * bin / size;
  }
}
