package org.spectrace.transforms.reassigned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Taps;
import org.spectrace.core.step.Resolution;

/**
 * The spectrogram whose energy is moved. Its grid of frequencies is the same for any request; rows
 * too far from every bin are left out.
 */
final class Cells {
  /** The rows that are filtered together, few enough to stay in the processor's cache. */
  static final int STRIP = 4;

  /** In standard deviations. A window cut at 3 would scatter a tone by tenths of a hertz. */
  private static final double WINDOW_CUT = 4.5;

  /**
   * The longest move in time or frequency, in standard deviations of the window or its spectrum.
   */
  private static final double LONGEST_MOVE = 3;

  /** Some rows: their frequencies, and for each the filter of W and then that of ∂W/∂f. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Strip(double[] frequencies, FilterBank filters) {}

  private final Sampling sampling;
  private final double[] window;
  private final double sigma;
  private final double spectralSigma;
  private final double spacing;
  private final List<Strip> strips = new ArrayList<>();

  /** The window's standard deviation is a third of {@code halfWindow} samples. */
  Cells(Sampling sampling, int halfWindow, Bins bins) {
    this.sampling = sampling;
    sigma = halfWindow / 3.0;
    spectralSigma = Resolution.ofGaussian(sigma * sampling.interval()).frequency();
    double count = Math.ceil(2 * sampling.nyquist() / Math.min(bins.width(), spectralSigma));
    spacing = sampling.nyquist() / count;
    int lags = (int) Math.ceil(WINDOW_CUT * sigma) + 1;
    if (4 * count * lags > Limits.BANK_TAPS) {
      throw new InputException(
          "reassigned would need more than the limit of "
              + Limits.BANK_TAPS
              + " filter taps; give a wider "
              + Reassigned.BIN
              + " or a shorter "
              + Reassigned.WINDOW
              + ".");
    }
    window = new double[lags];
    Arrays.setAll(window, lag -> Math.exp(-0.5 * lag * lag / (sigma * sigma)));
    double[] needed =
        IntStream.range(0, (int) count)
            .mapToDouble(row -> (row + 0.5) * spacing)
            .filter(frequency -> bins.areNear(frequency, longestShift()))
            .toArray();
    for (int from = 0; from < needed.length; from += STRIP) {
      double[] rows = Arrays.copyOfRange(needed, from, Math.min(needed.length, from + STRIP));
      strips.add(new Strip(rows, new FilterBank(2 * rows.length, i -> taps(rows[i / 2], i % 2))));
    }
  }

  private Taps taps(double frequency, int derivative) {
    Taps plain = Taps.fourier(window, sampling.radiansPerSample(frequency));
    return derivative == 0 ? plain : plain.timeWeighted(sampling);
  }

  List<Strip> strips() {
    return strips;
  }

  Sampling sampling() {
    return sampling;
  }

  /** The width of a row, in Hz. */
  double spacing() {
    return spacing;
  }

  /** The variance of the window's spectrum, in Hz². */
  double spectralVariance() {
    return spectralSigma * spectralSigma;
  }

  /** The longest move in frequency, in Hz. */
  double longestShift() {
    return LONGEST_MOVE * spectralSigma;
  }

  /** The longest move in time, in samples. */
  int longestDelay() {
    return (int) Math.round(LONGEST_MOVE * sigma);
  }

  /** How far from an output sample the trace is read. */
  int reach() {
    return longestDelay() + window.length;
  }
}
