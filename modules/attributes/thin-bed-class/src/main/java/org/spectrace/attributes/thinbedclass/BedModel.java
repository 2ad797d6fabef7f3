package org.spectrace.attributes.thinbedclass;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Ricker;
import org.spectrace.core.signal.Taps;

/**
 * Two interfaces under a zero-phase Ricker wavelet, at a range of thicknesses, seen through a
 * boxcar window about mid-bed. Times are in samples.
 *
 * <p>With e and o half the sum and difference of the two coefficients, the response is e times an
 * even waveform plus o times an odd one. They are orthogonal, so a least-squares fit is two
 * projections, and one complex filter for each thickness makes both.
 */
final class BedModel {
  /** Steps of thickness and of mid-bed time in a period of the wavelet. */
  private static final int STEPS_PER_PERIOD = 64;

  private static final int MOST_THICKNESSES = 256;

  /**
   * Beds this many periods over the limit are tried too, so that they are not taken for thin ones.
   */
  private static final double OVERSHOOT = 0.75;

  /** An interface weaker than this share of the other is as likely a neighbour's side lobe. */
  private static final double WEAKEST = 0.25;

  private final double period;
  private final int halfWindow;
  private final double step;
  private final double[] evenNorms;
  private final double[] oddNorms;
  private final FilterBank bank;

  BedModel(double period, double limit, int halfWindow) {
    this.period = period;
    this.halfWindow = halfWindow;
    double thickest = limit + OVERSHOOT * period;
    step = Math.max(period / STEPS_PER_PERIOD, thickest / MOST_THICKNESSES);
    evenNorms = new double[(int) Math.ceil(thickest / step)];
    oddNorms = new double[evenNorms.length];
    bank = new FilterBank(evenNorms.length, this::unitWaveforms);
  }

  private Taps unitWaveforms(int row) {
    double half = (row + 1) * step / 2;
    double[] even = new double[halfWindow + 1];
    double[] odd = new double[halfWindow + 1];
    Arrays.setAll(even, lag -> ricker(lag - half) + ricker(lag + half));
    Arrays.setAll(odd, lag -> ricker(lag - half) - ricker(lag + half));
    evenNorms[row] = normalise(even);
    oddNorms[row] = normalise(odd);
    return new Taps(even, odd);
  }

  /** Scales one side of a waveform so that both sides have unit energy, and gives the divisor. */
  private static double normalise(double[] side) {
    double energy = 2 * Arrays.stream(side).map(tap -> tap * tap).sum() - side[0] * side[0];
    double norm = Math.sqrt(energy) + 1e-12;
    Arrays.setAll(side, lag -> side[lag] / norm);
    return norm;
  }

  private double ricker(double time) {
    return Ricker.at(time / period);
  }

  /**
   * The share of a bed's energy that no single interface can give: 0 for a lone interface, at most
   * 1. To second order a bed differs from one interface by the variance of its two spikes, T²(e² −
   * o²)/4e², times 2π²f²; and over a Ricker's spectrum f² has a standard deviation of 0.79 f₀².
   */
  double contrast(double thickness, double evenProjection, double oddProjection) {
    int row = rowOf(thickness);
    double even = evenProjection / evenNorms[row];
    double odd = oddProjection / oddNorms[row];
    if (Math.min(Math.abs(even + odd), Math.abs(even - odd))
        < WEAKEST * (Math.abs(even) + Math.abs(odd))) {
      return 0;
    }
    double periods = (row + 1) * step / period;
    double difference =
        0.79 * Math.PI * Math.PI / 2 * periods * periods * (even * even - odd * odd);
    return Math.abs(difference) >= even * even ? 1 : Math.pow(difference / (even * even), 2);
  }

  /** The row of the bank nearest to a thickness. */
  int rowOf(double thickness) {
    return Math.max(0, (int) Math.round(thickness / step) - 1);
  }

  double[] thicknesses() {
    return IntStream.rangeClosed(1, evenNorms.length).mapToDouble(count -> count * step).toArray();
  }

  /** How many mid-bed times are tried in each sample interval. */
  int positions() {
    return (int) Math.ceil(STEPS_PER_PERIOD / period);
  }

  double period() {
    return period;
  }

  double step() {
    return step;
  }

  int halfWindow() {
    return halfWindow;
  }

  FilterBank bank() {
    return bank;
  }
}
