package org.spectrace.transforms.dstft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.signal.Taps;

/**
 * The time-frequency grid on which the blur is undone: every sample, and even rows from 0 to
 * Nyquist. It does not depend on the frequencies asked for, and so neither does any value.
 *
 * @param halfWindow the samples on each side of the window's centre: three of its σ
 */
record Grid(int halfWindow, int iterations) {
  /** The blur is cut at so many standard deviations, where it is 4e-5 of its peak. */
  private static final double BLUR_CUT = 4.5;

  private static final int INTERPOLATION_POINTS = 16;

  /** Two rows to each σ of the blur, and more where further passes leave narrower peaks. */
  int rows() {
    return 1 + (int) Math.ceil(3 * halfWindow * Math.cbrt(Math.max(1, iterations / 20.0)));
  }

  /**
   * How many samples to each side still matter with so many passes to go. Influence fades far
   * sooner than the kernel's reach times the passes; these constants were fitted to keep the change
   * in amplitude near 1e-6 of the spectrum's peak.
   */
  int margin(int passesLeft) {
    return passesLeft == 0
        ? 0
        : (int) Math.ceil(timeSigma() * (5 + 6 * Math.pow(passesLeft, 0.25)));
  }

  /** The Gaussian STFT at the grid's rows. */
  FilterBank spectrogram() {
    return spectrogramAt(IntStream.range(0, rows()).mapToDouble(row -> row * spacing()).toArray());
  }

  /** The Gaussian STFT at frequencies in radians per sample. */
  FilterBank spectrogramAt(double[] radians) {
    double[] window = Taper.GAUSSIAN.half(halfWindow);
    return new FilterBank(radians.length, row -> Taps.fourier(window, radians[row]));
  }

  /** The window's Wigner–Ville distribution along time: σt = σ/√2. */
  Smoother timeBlur() {
    return new Smoother(halfGaussian(timeSigma()));
  }

  /** And along frequency: σf = 1/(2√2 πσ), which is 1/(2σt) in radians per sample. */
  RowMixer frequencyBlur() {
    double[] half = halfGaussian(1 / (2 * timeSigma() * spacing()));
    double total = 2 * Arrays.stream(half).sum() - half[0];
    return new RowMixer(
        rows(),
        row -> {
          double[] weights = new double[rows()];
          for (int lag = 1 - half.length; lag < half.length; lag++) {
            weights[mirrored(row + lag)] += half[Math.abs(lag)] / total;
          }
          return weights;
        });
  }

  /** Lagrange interpolation from the rows to frequencies in radians per sample. */
  RowMixer interpolationTo(double[] radians) {
    return new RowMixer(radians.length, row -> lagrangeWeights(radians[row] / spacing()));
  }

  private double[] lagrangeWeights(double position) {
    double[] weights = new double[rows()];
    int first = (int) position + 1 - INTERPOLATION_POINTS / 2;
    for (int node = first; node < first + INTERPOLATION_POINTS; node++) {
      double weight = 1;
      for (int other = first; other < first + INTERPOLATION_POINTS; other++) {
        weight *= other == node ? 1 : (position - other) / (node - other);
      }
      weights[mirrored(node)] += weight;
    }
    return weights;
  }

  /** A real trace's spectrogram is even about both 0 and Nyquist, so the grid has no edge there. */
  private int mirrored(int row) {
    int period = 2 * (rows() - 1);
    int folded = Math.floorMod(row, period);
    return Math.min(folded, period - folded);
  }

  private double spacing() {
    return Math.PI / (rows() - 1);
  }

  private double timeSigma() {
    return halfWindow / (3 * Math.sqrt(2));
  }

  private static double[] halfGaussian(double sigma) {
    return IntStream.rangeClosed(0, (int) Math.ceil(BLUR_CUT * sigma))
        .mapToDouble(lag -> Math.exp(-lag * lag / (2 * sigma * sigma)))
        .toArray();
  }
}
