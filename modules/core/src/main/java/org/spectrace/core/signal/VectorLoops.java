package org.spectrace.core.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. Vectors stay in local variables and pass only through tiny helpers:
 * one that reaches an array, or a method that is not inlined, is allocated on the heap.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * 1, in a form that the compiler cannot see. It unrolls a loop with a known stride, and the
   * unrolled filter loop spills its accumulators and runs up to twice as long.
   */
  private final int unknownOne = Integer.signum(LANES);

  /** Narrower vectors on x86 mean no fused multiply-add, which Java then emulates very slowly. */
  static boolean worthwhile() {
    boolean arm = System.getProperty("os.arch", "").equals("aarch64");
    return LANES >= (arm ? 4 : 8) && 4 * LANES <= Kernels.STRIDE;
  }

  private static FloatVector load(float[] values, int index) {
    return FloatVector.fromArray(SPECIES, values, index);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  @Override
  public void filterGroup(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int lags = taps.length / (2 * GROUP);
    int one = unknownOne;
    for (int t = 0; t < length; t += LANES) {
      int centre = origin + t;
      FloatVector here = load(signal, centre);
      FloatVector re0 = here.mul(all(taps[0]));
      FloatVector re1 = here.mul(all(taps[1]));
      FloatVector re2 = here.mul(all(taps[2]));
      FloatVector re3 = here.mul(all(taps[3]));
      FloatVector re4 = here.mul(all(taps[4]));
      FloatVector re5 = here.mul(all(taps[5]));
      FloatVector im0 = FloatVector.zero(SPECIES);
      FloatVector im1 = im0;
      FloatVector im2 = im0;
      FloatVector im3 = im0;
      FloatVector im4 = im0;
      FloatVector im5 = im0;
      for (int lag = 1; lag < lags; lag += one) {
        FloatVector later = load(signal, centre + lag);
        FloatVector earlier = load(signal, centre - lag);
        FloatVector even = later.add(earlier);
        FloatVector odd = later.sub(earlier);
        int tap = 2 * GROUP * lag;
        re0 = even.fma(all(taps[tap]), re0);
        re1 = even.fma(all(taps[tap + 1]), re1);
        re2 = even.fma(all(taps[tap + 2]), re2);
        re3 = even.fma(all(taps[tap + 3]), re3);
        re4 = even.fma(all(taps[tap + 4]), re4);
        re5 = even.fma(all(taps[tap + 5]), re5);
        im0 = odd.fma(all(taps[tap + 6]), im0);
        im1 = odd.fma(all(taps[tap + 7]), im1);
        im2 = odd.fma(all(taps[tap + 8]), im2);
        im3 = odd.fma(all(taps[tap + 9]), im3);
        im4 = odd.fma(all(taps[tap + 10]), im4);
        im5 = odd.fma(all(taps[tap + 11]), im5);
      }
      re0.fma(re0, im0.mul(im0)).intoArray(out[0], t);
      re1.fma(re1, im1.mul(im1)).intoArray(out[1], t);
      re2.fma(re2, im2.mul(im2)).intoArray(out[2], t);
      re3.fma(re3, im3.mul(im3)).intoArray(out[3], t);
      re4.fma(re4, im4.mul(im4)).intoArray(out[4], t);
      re5.fma(re5, im5.mul(im5)).intoArray(out[5], t);
      if (out.length > GROUP) {
        re0.intoArray(out[6], t);
        re1.intoArray(out[7], t);
        re2.intoArray(out[8], t);
        re3.intoArray(out[9], t);
        re4.intoArray(out[10], t);
        re5.intoArray(out[11], t);
        im0.intoArray(out[12], t);
        im1.intoArray(out[13], t);
        im2.intoArray(out[14], t);
        im3.intoArray(out[15], t);
        im4.intoArray(out[16], t);
        im5.intoArray(out[17], t);
      }
    }
  }

  @Override
  public void peakRows(float[][] rows, int from, int length, float[] peakRows) {
    for (int t = 0; t < length; t += 2 * LANES) {
      int at = from + t;
      FloatVector topA = FloatVector.zero(SPECIES);
      FloatVector topB = topA;
      for (float[] row : rows) {
        // Compare and blend: max() pays for Java's rules on NaN and signed zero.
        FloatVector a = load(row, at);
        FloatVector b = load(row, at + LANES);
        topA = topA.blend(a, topA.lt(a));
        topB = topB.blend(b, topB.lt(b));
      }
      // Above zero even in silence, where no row then reaches it.
      FloatVector tieA = topA.mul(all(TIE)).max(all(Float.MIN_VALUE));
      FloatVector tieB = topB.mul(all(TIE)).max(all(Float.MIN_VALUE));
      FloatVector firstA = all(-1);
      FloatVector firstB = firstA;
      for (int index = rows.length - 1; index >= 0; index--) {
        float[] row = rows[index];
        FloatVector number = all(index);
        firstA = firstA.blend(number, load(row, at).compare(VectorOperators.GE, tieA));
        firstB = firstB.blend(number, load(row, at + LANES).compare(VectorOperators.GE, tieB));
      }
      firstA.intoArray(peakRows, t);
      firstB.intoArray(peakRows, t + LANES);
    }
  }
}
