package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link DotProduct} on the Vector API. */
final class VectorDotProduct {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Lanes are added from here: {@code reduceLanes} changes its order once it is compiled. */
  private static final ThreadLocal<float[]> SPILL = ThreadLocal.withInitial(() -> new float[LANES]);

  private VectorDotProduct() {}

  static double of(float[] a, float[] b, int length) {
    float[] lanes = SPILL.get();
    int whole = length - length % (2 * LANES);
    sumByLane(a, b, whole, lanes);
    double sum = DotProduct.plain(a, b, whole, length);
    for (float lane : lanes) {
      sum += lane;
    }
    return sum;
  }

  private static void sumByLane(float[] a, float[] b, int length, float[] lanes) {
    FloatVector even = FloatVector.zero(SPECIES);
    FloatVector odd = even;
    for (int i = 0; i < length; i += 2 * LANES) {
      even = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), even);
      odd = fromArray(SPECIES, a, i + LANES).fma(fromArray(SPECIES, b, i + LANES), odd);
    }
    FloatVector.zero(SPECIES).add(even).add(odd).intoArray(lanes, 0);
  }
}
