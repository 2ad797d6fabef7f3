package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link RowProducts} on the Vector API, written by the rules of {@link VectorLoops}. */
final class VectorRowProducts {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int GROUP = 4;

  /** Lanes are added from here: {@code reduceLanes} changes its order once it is compiled. */
  private static final ThreadLocal<float[]> SPILL =
      ThreadLocal.withInitial(() -> new float[GROUP * LANES]);

  private VectorRowProducts() {}

  static void dots(float[][] rows, float[] vector, int length, double[] products) {
    float[] lanes = SPILL.get();
    for (int first = 0; first < rows.length; first += GROUP) {
      sumByLane(rows, first, vector, length, lanes);
      for (int k = 0; k < Math.min(GROUP, rows.length - first); k++) {
        double sum = 0;
        for (int lane = k * LANES; lane < (k + 1) * LANES; lane += 2) {
          sum += (double) lanes[lane] + lanes[lane + 1];
        }
        products[first + k] = sum;
      }
    }
  }

  private static void sumByLane(
      float[][] rows, int first, float[] vector, int length, float[] lanes) {
    float[] a = rows[first];
    float[] b = rows[Math.min(first + 1, rows.length - 1)];
    float[] c = rows[Math.min(first + 2, rows.length - 1)];
    float[] d = rows[Math.min(first + 3, rows.length - 1)];
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector evenA = zero;
    FloatVector evenB = zero;
    FloatVector evenC = zero;
    FloatVector evenD = zero;
    FloatVector oddA = zero;
    FloatVector oddB = zero;
    FloatVector oddC = zero;
    FloatVector oddD = zero;
    // A stride that the compiler cannot see keeps it from unrolling the sums out of registers.
    int stride = 2 * LANES * Integer.signum(length);
    for (int i = 0; i < length; i += stride) {
      FloatVector even = fromArray(SPECIES, vector, i);
      FloatVector odd = fromArray(SPECIES, vector, i + LANES);
      evenA = fromArray(SPECIES, a, i).fma(even, evenA);
      oddA = fromArray(SPECIES, a, i + LANES).fma(odd, oddA);
      evenB = fromArray(SPECIES, b, i).fma(even, evenB);
      oddB = fromArray(SPECIES, b, i + LANES).fma(odd, oddB);
      evenC = fromArray(SPECIES, c, i).fma(even, evenC);
      oddC = fromArray(SPECIES, c, i + LANES).fma(odd, oddC);
      evenD = fromArray(SPECIES, d, i).fma(even, evenD);
      oddD = fromArray(SPECIES, d, i + LANES).fma(odd, oddD);
    }
    // The compiler forgets the class of a sum that a loop carries, but knows that of the zero.
    zero.add(evenA).add(oddA).intoArray(lanes, 0);
    zero.add(evenB).add(oddB).intoArray(lanes, LANES);
    zero.add(evenC).add(oddC).intoArray(lanes, 2 * LANES);
    zero.add(evenD).add(oddD).intoArray(lanes, 3 * LANES);
  }

  /** A few rows at a time from end to end, which the processor can fetch ahead. */
  static void combine(float[][] rows, double[] weights, int length, float[] sum) {
    if (length <= 2 * LANES) {
      combineShort(rows, weights, sum);
      return;
    }
    Arrays.fill(sum, 0, length + LANES - 1, 0);
    for (int first = 0; first < rows.length; first += GROUP) {
      addGroup(rows, first, weights, length, sum);
    }
  }

  /** Rows of up to two vectors, whose sums can stay in registers. */
  private static void combineShort(float[][] rows, double[] weights, float[] sum) {
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector front = zero;
    FloatVector back = zero;
    for (int row = 0; row < rows.length; row++) {
      FloatVector weight = broadcast(SPECIES, (float) weights[row]);
      front = fromArray(SPECIES, rows[row], 0).mul(weight).add(front);
      back = fromArray(SPECIES, rows[row], LANES).mul(weight).add(back);
    }
    zero.add(front).intoArray(sum, 0);
    zero.add(back).intoArray(sum, LANES);
  }

  private static void addGroup(
      float[][] rows, int first, double[] weights, int length, float[] sum) {
    int last = rows.length - 1;
    float[] a = rows[first];
    float[] b = rows[Math.min(first + 1, last)];
    float[] c = rows[Math.min(first + 2, last)];
    float[] d = rows[Math.min(first + 3, last)];
    FloatVector ofA = broadcast(SPECIES, (float) weights[first]);
    FloatVector ofB = broadcast(SPECIES, first + 1 > last ? 0 : (float) weights[first + 1]);
    FloatVector ofC = broadcast(SPECIES, first + 2 > last ? 0 : (float) weights[first + 2]);
    FloatVector ofD = broadcast(SPECIES, first + 3 > last ? 0 : (float) weights[first + 3]);
    for (int i = 0; i < length; i += LANES) {
      FloatVector part = fromArray(SPECIES, a, i).mul(ofA);
      part = fromArray(SPECIES, b, i).fma(ofB, part);
      part = fromArray(SPECIES, c, i).fma(ofC, part);
      part = fromArray(SPECIES, d, i).fma(ofD, part);
      part.add(fromArray(SPECIES, sum, i)).intoArray(sum, i);
    }
  }
}
