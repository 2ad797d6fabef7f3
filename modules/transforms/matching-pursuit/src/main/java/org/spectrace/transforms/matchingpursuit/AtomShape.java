package org.spectrace.transforms.matchingpursuit;

/** The complex shape ψ(u) of a family of atoms: u is in periods, and ψ(0) is 1. */
sealed interface AtomShape permits MorletWavelet, RickerWavelet {
  /** An atom's ψ and dψ/du on a run of samples. */
  final class Samples {
    final double[] real;
    final double[] imaginary;
    final double[] realSlope;
    final double[] imaginarySlope;

    Samples(int capacity) {
      real = new double[capacity];
      imaginary = new double[capacity];
      realSlope = new double[capacity];
      imaginarySlope = new double[capacity];
    }
  }

  /** The highest frequency that the sampling can carry, in cycles per sample. */
  double highest();

  /** The allowed width that is nearest to a wanted one, at a frequency in cycles per sample. */
  double nearestWidth(double wanted, double frequency);

  /** How many widths from its centre an atom is cut off. */
  double reach();

  /** Evaluates an atom's shape on {@code count} samples, from the sample {@code first} on. */
  void sample(Atom atom, int first, int count, Samples into);

  /** The amplitude spectrum over its peak, at a multiple of the atom's frequency. */
  double spectrum(double ratio, double width);

  /** The derivative of the logarithm of {@link #spectrum} by that multiple. */
  double spectrumLogSlope(double ratio, double width);

  /** The first sample of an atom. */
  default int first(Atom atom) {
    return (int) Math.ceil(atom.centre() - reach() * atom.sigma());
  }

  /** One past its last sample. */
  default int end(Atom atom) {
    return (int) Math.ceil(atom.centre() + reach() * atom.sigma());
  }

  /** The most samples on one side of any atom down to a frequency. */
  default int longestSide(double lowest) {
    return 2 + (int) (reach() * nearestWidth(Double.MAX_VALUE, highest()) / lowest);
  }
}
