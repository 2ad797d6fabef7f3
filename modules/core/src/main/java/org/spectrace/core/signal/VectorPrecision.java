package org.spectrace.core.signal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Precision} on the Vector API. Each loop stops short of the end, and says how far it got.
 *
 * <p>The floats are the first half of a whole vector. A second species of floats would spoil the
 * type profile that the compiler keeps for all kernels together, and others would then allocate.
 */
final class VectorPrecision {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();

  private VectorPrecision() {}

  /** Java 17 does not compile conversions of two lanes everywhere. */
  static boolean worthwhile() {
    return LANES >= 4;
  }

  static int widen(float[] in, int from, double[] out, int to, int length) {
    int i = 0;
    for (; i + 2 * LANES <= length; i += LANES) {
      FloatVector values = FloatVector.fromArray(FLOATS, in, from + i);
      ((DoubleVector) values.convertShape(VectorOperators.F2D, DOUBLES, 0)).intoArray(out, to + i);
    }
    return i;
  }

  static int narrow(double[] in, int from, float[] out, int to, int length) {
    int i = 0;
    for (; i + 2 * LANES <= length; i += LANES) {
      DoubleVector values = DoubleVector.fromArray(DOUBLES, in, from + i);
      values = values.blend(Float.MAX_VALUE, values.compare(VectorOperators.GT, Float.MAX_VALUE));
      values = values.blend(-Float.MAX_VALUE, values.lt(-Float.MAX_VALUE));
      ((FloatVector) values.convertShape(VectorOperators.D2F, FLOATS, 0)).intoArray(out, to + i);
    }
    return i;
  }
}
