package org.spectrace.transforms.matchingpursuit;

/**
 * ψ(u) = e^(−(u/w)²/2) e^(i2πu), for a width w that is fitted to each event.
 *
 * @param narrowest the least width, in periods
 * @param widest the greatest
 */
record MorletWavelet(double narrowest, double widest) implements AtomShape {
  /**
   * Standard deviations of an atom's spectrum that must lie below Nyquist. With fewer, a large atom
   * could hide between the samples.
   */
  private static final double CLEARANCE = 1.5;

  @Override
  public double highest() {
    return 0.4;
  }

  @Override
  public double nearestWidth(double wanted, double frequency) {
    double clear = CLEARANCE * frequency / (2 * Math.PI * (0.5 - frequency));
    return Math.max(Math.max(narrowest, clear), Math.min(widest, wanted));
  }

  @Override
  public double reach() {
    return 4;
  }

  @Override
  public void sample(Atom atom, int first, int count, Samples into) {
    double step = atom.frequency();
    double curvature = 1 / (atom.width() * atom.width());
    double periods = atom.periodsTo(first);
    double envelope = Math.exp(-curvature * periods * periods / 2);
    double real = envelope * Math.cos(2 * Math.PI * periods);
    double imaginary = envelope * Math.sin(2 * Math.PI * periods);
    // Each value is the last times a complex ratio, which itself shrinks by a constant factor.
    double growth = Math.exp(-curvature * step * (periods + step / 2));
    double ratioReal = growth * Math.cos(2 * Math.PI * step);
    double ratioImaginary = growth * Math.sin(2 * Math.PI * step);
    double shrinking = Math.exp(-curvature * step * step);
    for (int i = 0; i < count; i++) {
      into.real[i] = real;
      into.imaginary[i] = imaginary;
      into.realSlope[i] = -curvature * periods * real - 2 * Math.PI * imaginary;
      into.imaginarySlope[i] = -curvature * periods * imaginary + 2 * Math.PI * real;
      double next = real * ratioReal - imaginary * ratioImaginary;
      imaginary = real * ratioImaginary + imaginary * ratioReal;
      real = next;
      ratioReal *= shrinking;
      ratioImaginary *= shrinking;
      periods += step;
    }
  }

  @Override
  public double spectrum(double ratio, double width) {
    double offset = 2 * Math.PI * width * (ratio - 1);
    return Math.exp(-offset * offset / 2);
  }

  @Override
  public double spectrumLogSlope(double ratio, double width) {
    return 4 * Math.PI * Math.PI * width * width * (1 - ratio);
  }
}
