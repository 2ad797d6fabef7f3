package org.spectrace.transforms.matchingpursuit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Taps;

/** The atoms that a pursuit may use, and a coarse set of them by which it finds events. */
final class Dictionary {
  /** The width of the coarse atoms, in periods: about that of a reflection. */
  static final double USUAL_WIDTH = 0.45;

  /** The ratio of neighbouring coarse frequencies, which is within their bandwidth. */
  private static final double SPACING = 1.26;

  private static final double SIGMAS = 3;

  private final AtomShape wavelet;
  private final double lowest;
  private final double[] frequencies;
  private final FilterBank bank;

  /** Atoms from {@code lowest} cycles per sample up. */
  Dictionary(AtomShape wavelet, double lowest) {
    this.wavelet = wavelet;
    this.lowest = lowest;
    frequencies =
        DoubleStream.iterate(wavelet.highest(), f -> f >= lowest, f -> f / SPACING).toArray();
    bank = new FilterBank(frequencies.length, this::matchedFilter);
  }

  AtomShape wavelet() {
    return wavelet;
  }

  double lowest() {
    return lowest;
  }

  int rows() {
    return frequencies.length;
  }

  /** Filters whose output energy is in proportion to what each coarse atom would explain. */
  FilterBank bank() {
    return bank;
  }

  /** The coarse atom of a row, centred on a sample. */
  Atom guess(int row, int sample) {
    double frequency = frequencies[row];
    return new Atom(sample, frequency, wavelet.nearestWidth(USUAL_WIDTH, frequency), 0, 0);
  }

  private Taps matchedFilter(int row) {
    double sigma = guess(row, 0).sigma();
    double radians = 2 * Math.PI * frequencies[row];
    double[] window = new double[(int) (SIGMAS * sigma) + 2];
    Arrays.setAll(window, lag -> Math.exp(-Math.pow(lag / sigma, 2) / 2) / Math.sqrt(sigma));
    double[] real = new double[window.length];
    double[] imaginary = new double[window.length];
    Arrays.setAll(real, lag -> window[lag] * Math.cos(radians * lag));
    Arrays.setAll(imaginary, lag -> -window[lag] * Math.sin(radians * lag));
    return new Taps(real, imaginary);
  }
}
