package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The weighted sums on the Vector API, written by the rules of {@link VectorLoops}. */
final class VectorWeightedSums implements WeightedSums {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Keeps the compiler from unrolling a loop until its sums no longer fit in registers. */
  private final int opaqueOne = Integer.signum(LANES);

  @Override
  public void along(float[] in, float[] half, int from, int to, float[] out) {
    for (int t = from; t < to; t += 4 * LANES) {
      FloatVector centre = broadcast(SPECIES, half[0]);
      FloatVector a = fromArray(SPECIES, in, t).mul(centre);
      FloatVector b = fromArray(SPECIES, in, t + LANES).mul(centre);
      FloatVector c = fromArray(SPECIES, in, t + 2 * LANES).mul(centre);
      FloatVector d = fromArray(SPECIES, in, t + 3 * LANES).mul(centre);
      for (int lag = 1; lag < half.length; lag++) {
        FloatVector weight = broadcast(SPECIES, half[lag]);
        int late = t + lag;
        int early = t - lag;
        a = fromArray(SPECIES, in, late).add(fromArray(SPECIES, in, early)).fma(weight, a);
        b =
            fromArray(SPECIES, in, late + LANES)
                .add(fromArray(SPECIES, in, early + LANES))
                .fma(weight, b);
        c =
            fromArray(SPECIES, in, late + 2 * LANES)
                .add(fromArray(SPECIES, in, early + 2 * LANES))
                .fma(weight, c);
        d =
            fromArray(SPECIES, in, late + 3 * LANES)
                .add(fromArray(SPECIES, in, early + 3 * LANES))
                .fma(weight, d);
      }
      a.intoArray(out, t);
      b.intoArray(out, t + LANES);
      c.intoArray(out, t + 2 * LANES);
      d.intoArray(out, t + 3 * LANES);
    }
  }

  @Override
  public void across(
      float[][] in, int first, int count, float[] weights, int from, int to, float[][] out) {
    for (int t = from; t < to; t += 2 * LANES) {
      FloatVector a0 = FloatVector.zero(SPECIES);
      FloatVector a1 = a0;
      FloatVector a2 = a0;
      FloatVector a3 = a0;
      FloatVector b0 = a0;
      FloatVector b1 = a0;
      FloatVector b2 = a0;
      FloatVector b3 = a0;
      for (int i = 0; i < count; i += opaqueOne) {
        float[] row = in[first + i];
        FloatVector a = fromArray(SPECIES, row, t);
        FloatVector b = fromArray(SPECIES, row, t + LANES);
        int at = GROUP * i;
        FloatVector weight = broadcast(SPECIES, weights[at + 3]);
        a3 = a.fma(weight, a3);
        b3 = b.fma(weight, b3);
        weight = broadcast(SPECIES, weights[at + 2]);
        a2 = a.fma(weight, a2);
        b2 = b.fma(weight, b2);
        weight = broadcast(SPECIES, weights[at + 1]);
        a1 = a.fma(weight, a1);
        b1 = b.fma(weight, b1);
        weight = broadcast(SPECIES, weights[at]);
        a0 = a.fma(weight, a0);
        b0 = b.fma(weight, b0);
      }
      a0.intoArray(out[0], t);
      b0.intoArray(out[0], t + LANES);
      a1.intoArray(out[1], t);
      b1.intoArray(out[1], t + LANES);
      a2.intoArray(out[2], t);
      b2.intoArray(out[2], t + LANES);
      a3.intoArray(out[3], t);
      b3.intoArray(out[3], t + LANES);
    }
  }
}
