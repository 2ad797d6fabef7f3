package org.spectrace.core.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Floats#peak} on the Vector API. */
final class VectorPeak {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorPeak() {}

  /** The bits of the largest magnitude, among at least a vector of values. */
  static int bits(float[] values, int from, int to) {
    IntVector largest = IntVector.zero(IntVector.SPECIES_PREFERRED);
    for (int i = from; i < to; i += LANES) {
      FloatVector some = FloatVector.fromArray(SPECIES, values, Math.min(i, to - LANES));
      largest = some.reinterpretAsInts().and(Integer.MAX_VALUE).max(largest);
    }
    return largest.reduceLanes(VectorOperators.MAX);
  }
}
