package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.spectrace.core.signal.Arctangent.DEGREES;
import static org.spectrace.core.signal.Arctangent.TAN_22_5;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Arctangent} on the Vector API. Symmetry brings each angle within 22.5 degrees of 0 or 45,
 * where seven terms of the series t − t³/3 + t⁵/5 − … err by under 1e-5 degrees.
 */
final class VectorArctangent {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

  private VectorArctangent() {}

  /** Sets as many whole vectors of angles as fit, and returns the index after them. */
  static int degrees(float[] real, float[] imaginary, int from, int to, float[] angles) {
    int end = from + SPECIES.loopBound(to - from);
    for (int i = from; i < end; i += SPECIES.length()) {
      FloatVector x = fromArray(SPECIES, real, i);
      FloatVector y = fromArray(SPECIES, imaginary, i);
      FloatVector across = x.abs();
      FloatVector up = y.abs();
      // Java's min and max of floats take several instructions each.
      VectorMask<Float> steep = across.lt(up);
      FloatVector longer = across.blend(up, steep);
      FloatVector ratio = up.blend(across, steep).div(longer.blend(1, longer.eq(0)));
      VectorMask<Float> wide = ratio.compare(VectorOperators.GT, TAN_22_5);
      FloatVector t = ratio.blend(ratio.sub(1).div(ratio.add(1)), wide);
      FloatVector square = t.mul(t);
      FloatVector series = square.mul(1f / 13).sub(1f / 11).mul(square).add(1f / 9);
      series = series.mul(square).sub(1f / 7).mul(square).add(1f / 5);
      series = series.mul(square).sub(1f / 3).mul(square).add(1);
      FloatVector angle = series.mul(t).mul(DEGREES);
      angle = angle.blend(angle.add(45), wide);
      angle = angle.blend(broadcast(SPECIES, 90).sub(angle), steep);
      angle = angle.blend(broadcast(SPECIES, 180).sub(angle), x.lt(0));
      angle.blend(angle.neg(), y.lt(0)).intoArray(angles, i);
    }
    return end;
  }
}
