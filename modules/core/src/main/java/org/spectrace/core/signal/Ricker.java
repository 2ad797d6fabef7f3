package org.spectrace.core.signal;

/** The zero-phase Ricker wavelet. */
public final class Ricker {
  /** Beyond this many periods from its centre, the wavelet is under 1e-7. */
  public static final double REACH_PERIODS = 1.45;

  private Ricker() {}

  /** The wavelet, 1 at its centre, at a number of periods of its peak frequency from there. */
  public static double at(double periods) {
    double square = Math.PI * Math.PI * periods * periods;
    return (1 - 2 * square) * Math.exp(-square);
  }

  /** Its Fourier transform at a frequency, in seconds, for a peak frequency; both in Hz. */
  public static double spectrum(double frequency, double peak) {
    double square = frequency * frequency / (peak * peak);
    return 2 / (Math.sqrt(Math.PI) * peak) * square * Math.exp(-square);
  }
}
