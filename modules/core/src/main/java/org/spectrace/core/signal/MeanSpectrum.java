package org.spectrace.core.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.spectrace.core.model.Sampling;

/** The root-mean-square Fourier amplitude of some stretches of trace, from 0 to Nyquist. */
public final class MeanSpectrum {
  /** Long stretches are cut into half-overlapping pieces of this many samples, which smooths. */
  private static final int PIECE = 128;

  private static final int FFT_SIZE = 4 * PIECE;

  /** The band starts this share of the way up from the spectrum's lowest level to its peak. */
  private static final double FLOOR = 0.1;

  private final double step;
  private final double[] amplitudes;

  MeanSpectrum(double step, double[] amplitudes) {
    this.step = step;
    this.amplitudes = amplitudes;
  }

  /**
   * The spectrum under a Hann taper, each piece's mean removed. A unit cosine gives 1.
   *
   * @param stretches samples at the sampling's interval, of any lengths
   */
  public static MeanSpectrum of(Sampling sampling, float[][] stretches) {
    DoubleFFT_1D fft = SerialFft.of(FFT_SIZE);
    double[] power = new double[FFT_SIZE / 2 + 1];
    int pieces = 0;
    for (float[] stretch : stretches) {
      int length = Math.min(PIECE, stretch.length);
      int spare = stretch.length - length;
      int hops = (spare + PIECE / 2 - 1) / (PIECE / 2);
      for (int hop = 0; hop <= hops && length > 0; hop++) {
        int from = (int) ((long) spare * hop / Math.max(1, hops));
        double[] piece = tapered(stretch, from, length);
        fft.realForwardFull(piece);
        for (int k = 0; k < power.length; k++) {
          power[k] += piece[2 * k] * piece[2 * k] + piece[2 * k + 1] * piece[2 * k + 1];
        }
        pieces++;
      }
    }
    int count = Math.max(1, pieces);
    return new MeanSpectrum(
        2 * sampling.nyquist() / FFT_SIZE,
        Arrays.stream(power).map(sum -> Math.sqrt(sum / count)).toArray());
  }

  private static double[] tapered(float[] stretch, int from, int length) {
    double mean = IntStream.range(from, from + length).mapToDouble(i -> stretch[i]).sum() / length;
    double[] piece = new double[2 * FFT_SIZE];
    for (int i = 0; i < length; i++) {
      double sine = Math.sin(Math.PI * (i + 0.5) / length);
      piece[i] = (stretch[from + i] - mean) * sine * sine * 4 / length;
    }
    return piece;
  }

  /** The number of frequencies. */
  public int count() {
    return amplitudes.length;
  }

  /** A frequency, in Hz or cycles/km. */
  public double frequency(int index) {
    return index * step;
  }

  /** The amplitude at a frequency's index. */
  public double amplitude(int index) {
    return amplitudes[index];
  }

  /**
   * A low, a middle and a high frequency for a colour blend: the medians of the band's three parts
   * of equal area.
   */
  public double[] blendFrequencies() {
    return new double[] {quantile(1 / 6.0), quantile(0.5), quantile(5 / 6.0)};
  }

  /**
   * The frequency below which a share of the band's area lies. The band is what stands above a
   * floor, a tenth of the way from the lowest amplitude to the highest, so white noise does not
   * widen it. A spectrum with no band, such as silence has, counts as even from 0 to Nyquist.
   */
  public double quantile(double share) {
    double least = Arrays.stream(amplitudes).min().orElseThrow();
    double floor = least + FLOOR * (Arrays.stream(amplitudes).max().orElseThrow() - least);
    int last = amplitudes.length - 1;
    double[] area = new double[last + 1];
    for (int k = 1; k <= last; k++) {
      area[k] =
          area[k - 1] + Math.max(0, amplitudes[k - 1] - floor) + Math.max(0, amplitudes[k] - floor);
    }
    double wanted = share * area[last];
    for (int k = 1; k <= last; k++) {
      if (area[k] >= wanted && area[k] > area[k - 1]) {
        return step * (k - (area[k] - wanted) / (area[k] - area[k - 1]));
      }
    }
    return share * frequency(last);
  }
}
