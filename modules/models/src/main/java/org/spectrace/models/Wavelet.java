package org.spectrace.models;

/** The source wavelet. Both kinds have the Ricker's amplitude spectrum. */
enum Wavelet {
  /** Zero phase, 1 at its centre. */
  RICKER,
  /** Causal, with its energy as early as that spectrum allows. */
  MINIMUM_PHASE;

  /** Beyond this many periods from its centre, a Ricker is under 1e-7 and is taken as 0. */
  static final double RICKER_PERIODS = 1.45;

  /** The Ricker wavelet at a number of periods of its peak frequency from its centre. */
  static double ricker(double periods) {
    double square = Math.PI * Math.PI * periods * periods;
    return (1 - 2 * square) * Math.exp(-square);
  }

  /** The Ricker's Fourier transform at a frequency, in seconds. */
  static double rickerSpectrum(double frequency, double peak) {
    double square = frequency * frequency / (peak * peak);
    return 2 / (Math.sqrt(Math.PI) * peak) * square * Math.exp(-square);
  }
}
