package org.spectrace.core.signal;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The sum of {@link Correlation} on the Vector API, four vectors at a time. */
final class VectorCorrelation {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorCorrelation() {}

  static void sum(double[] signal, int length, double[] taps) {
    for (int t = 0; t < length; t += 4 * LANES) {
      DoubleVector first = DoubleVector.zero(SPECIES);
      DoubleVector second = first;
      DoubleVector third = first;
      DoubleVector fourth = first;
      for (int n = 0; n < taps.length; n++) {
        DoubleVector tap = DoubleVector.broadcast(SPECIES, taps[n]);
        first = fromArray(SPECIES, signal, t + n).fma(tap, first);
        second = fromArray(SPECIES, signal, t + n + LANES).fma(tap, second);
        third = fromArray(SPECIES, signal, t + n + 2 * LANES).fma(tap, third);
        fourth = fromArray(SPECIES, signal, t + n + 3 * LANES).fma(tap, fourth);
      }
      first.intoArray(signal, t);
      second.intoArray(signal, t + LANES);
      third.intoArray(signal, t + 2 * LANES);
      fourth.intoArray(signal, t + 3 * LANES);
    }
  }
}
