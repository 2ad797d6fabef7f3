package org.spectrace.core.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Logarithm} on the Vector API, whose own logarithm changes its last bit once it is
 * compiled. A value is 2ᵉm with m from √½ to √2, and ln m = 2(s + s³/3 + …) for s = (m − 1)/(m +
 * 1).
 */
final class VectorLogarithm {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int FRACTION_BITS = 23;
  private static final int ROOT_HALF = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final float LN_2 = (float) Math.log(2);

  private VectorLogarithm() {}

  static void natural(float[] values, int count, float[] logarithms) {
    for (int i = 0; i < count; i += SPECIES.length()) {
      IntVector bits = FloatVector.fromArray(SPECIES, values, i).reinterpretAsInts().sub(ROOT_HALF);
      IntVector exponent = bits.lanewise(VectorOperators.ASHR, FRACTION_BITS);
      FloatVector m = bits.and((1 << FRACTION_BITS) - 1).add(ROOT_HALF).reinterpretAsFloats();
      FloatVector s = m.sub(1).div(m.add(1));
      FloatVector square = s.mul(s);
      FloatVector series = square.mul(2f / 9).add(2f / 7).mul(square).add(2f / 5);
      series = series.mul(square).add(2f / 3).mul(square).add(2);
      FloatVector octaves = (FloatVector) exponent.convert(VectorOperators.I2F, 0);
      series.mul(s).add(octaves.mul(LN_2)).intoArray(logarithms, i);
    }
  }
}
