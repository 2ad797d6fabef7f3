package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.spectrace.core.signal.Loops.PAIRS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Loops#filterPairs} on the Vector API, written by the rules of {@link VectorLoops}. Even
 * lags are summed, then odd ones: all at once would not fit the registers, and two loops would not
 * compile whole.
 */
final class VectorPairs {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Keeps the compiler from unrolling a loop until its sums no longer fit in registers. */
  private final int opaqueOne = Integer.signum(LANES);

  void filter(float[] signal, int origin, int length, float[] taps, float[][] out) {
    if (LANES == 16) {
      wide(signal, origin, length, taps, out);
    } else {
      narrow(signal, origin, length, taps, out);
    }
  }

  /**
   * Two vectors of samples, A and B, share each tap. The bits are those of {@link #narrow}. The
   * pairs take turns in a loop of stores, or the method would be too long to compile whole.
   */
  private void wide(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int stride = 4 * PAIRS * opaqueOne;
    for (int t = 0; t < length; t += 2 * LANES) {
      int at = origin + t;
      FloatVector zero = FloatVector.zero(SPECIES);
      FloatVector reA0 = zero, reB0 = zero, imA0 = zero, imB0 = zero;
      FloatVector reA1 = zero, reB1 = zero, imA1 = zero, imB1 = zero;
      FloatVector reA2 = zero, reB2 = zero, imA2 = zero, imB2 = zero;
      FloatVector evenReA0 = zero, evenReB0 = zero, evenImA0 = zero, evenImB0 = zero;
      FloatVector evenReA1 = zero, evenReB1 = zero, evenImA1 = zero, evenImB1 = zero;
      FloatVector evenReA2 = zero, evenReB2 = zero, evenImA2 = zero, evenImB2 = zero;
      for (int parity = 0; parity < 2 * opaqueOne; parity += opaqueOne) {
        evenReA0 = reA0;
        evenReB0 = reB0;
        evenImA0 = imA0;
        evenImB0 = imB0;
        evenReA1 = reA1;
        evenReB1 = reB1;
        evenImA1 = imA1;
        evenImB1 = imB1;
        evenReA2 = reA2;
        evenReB2 = reB2;
        evenImA2 = imA2;
        evenImB2 = imB2;
        reA0 = reB0 = imA0 = imB0 = reA1 = reB1 = imA1 = imB1 = reA2 = reB2 = imA2 = imB2 = zero;
        for (int lag = parity, tap = 2 * PAIRS * lag; tap < taps.length; lag += 2, tap += stride) {
          FloatVector laterA = fromArray(SPECIES, signal, at + lag);
          FloatVector laterB = fromArray(SPECIES, signal, at + lag + LANES);
          FloatVector earlierA = fromArray(SPECIES, signal, at - lag);
          FloatVector earlierB = fromArray(SPECIES, signal, at - lag + LANES);
          FloatVector sumA = laterA.add(earlierA), sumB = laterB.add(earlierB);
          FloatVector differenceA = laterA.sub(earlierA), differenceB = laterB.sub(earlierB);
          FloatVector weight = broadcast(SPECIES, taps[tap + 5]);
          imA2 = differenceA.fma(weight, imA2);
          imB2 = differenceB.fma(weight, imB2);
          weight = broadcast(SPECIES, taps[tap + 4]);
          reA2 = sumA.fma(weight, reA2);
          reB2 = sumB.fma(weight, reB2);
          weight = broadcast(SPECIES, taps[tap + 3]);
          imA1 = differenceA.fma(weight, imA1);
          imB1 = differenceB.fma(weight, imB1);
          weight = broadcast(SPECIES, taps[tap + 2]);
          reA1 = sumA.fma(weight, reA1);
          reB1 = sumB.fma(weight, reB1);
          weight = broadcast(SPECIES, taps[tap + 1]);
          imA0 = differenceA.fma(weight, imA0);
          imB0 = differenceB.fma(weight, imB0);
          weight = broadcast(SPECIES, taps[tap]);
          reA0 = sumA.fma(weight, reA0);
          reB0 = sumB.fma(weight, reB0);
        }
      }
      for (int row = 0; row < 2 * PAIRS; row += 2 * opaqueOne) {
        FloatVector reA = evenReA0.add(reA0), imA = evenImA0.add(imA0);
        reA.fma(reA, imA.mul(imA)).intoArray(out[row], t);
        FloatVector reImageA = evenReA0.sub(reA0), imImageA = imA0.sub(evenImA0);
        reImageA.fma(reImageA, imImageA.mul(imImageA)).intoArray(out[row + 1], t);
        FloatVector reB = evenReB0.add(reB0), imB = evenImB0.add(imB0);
        reB.fma(reB, imB.mul(imB)).intoArray(out[row], t + LANES);
        FloatVector reImageB = evenReB0.sub(reB0), imImageB = imB0.sub(evenImB0);
        reImageB.fma(reImageB, imImageB.mul(imImageB)).intoArray(out[row + 1], t + LANES);
        evenReA0 = evenReA1;
        evenReB0 = evenReB1;
        evenImA0 = evenImA1;
        evenImB0 = evenImB1;
        reA0 = reA1;
        reB0 = reB1;
        imA0 = imA1;
        imB0 = imB1;
        evenReA1 = evenReA2;
        evenReB1 = evenReB2;
        evenImA1 = evenImA2;
        evenImB1 = evenImB2;
        reA1 = reA2;
        reB1 = reB2;
        imA1 = imA2;
        imB1 = imB2;
      }
    }
  }

  private void narrow(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int stride = 4 * PAIRS * opaqueOne;
    for (int t = 0; t < length; t += LANES) {
      int at = origin + t;
      FloatVector zero = FloatVector.zero(SPECIES);
      FloatVector reEven0 = zero, imEven0 = zero;
      FloatVector reEven1 = zero, imEven1 = zero;
      FloatVector reEven2 = zero, imEven2 = zero;
      FloatVector reOdd0 = zero, imOdd0 = zero;
      FloatVector reOdd1 = zero, imOdd1 = zero;
      FloatVector reOdd2 = zero, imOdd2 = zero;
      for (int parity = 0; parity < 2 * opaqueOne; parity += opaqueOne) {
        reEven0 = reOdd0;
        imEven0 = imOdd0;
        reEven1 = reOdd1;
        imEven1 = imOdd1;
        reEven2 = reOdd2;
        imEven2 = imOdd2;
        reOdd0 = zero;
        imOdd0 = zero;
        reOdd1 = zero;
        imOdd1 = zero;
        reOdd2 = zero;
        imOdd2 = zero;
        for (int lag = parity, tap = 2 * PAIRS * lag; tap < taps.length; lag += 2, tap += stride) {
          FloatVector later = fromArray(SPECIES, signal, at + lag);
          FloatVector earlier = fromArray(SPECIES, signal, at - lag);
          FloatVector sum = later.add(earlier);
          FloatVector difference = later.sub(earlier);
          imOdd2 = difference.fma(broadcast(SPECIES, taps[tap + 5]), imOdd2);
          reOdd2 = sum.fma(broadcast(SPECIES, taps[tap + 4]), reOdd2);
          imOdd1 = difference.fma(broadcast(SPECIES, taps[tap + 3]), imOdd1);
          reOdd1 = sum.fma(broadcast(SPECIES, taps[tap + 2]), reOdd1);
          imOdd0 = difference.fma(broadcast(SPECIES, taps[tap + 1]), imOdd0);
          reOdd0 = sum.fma(broadcast(SPECIES, taps[tap]), reOdd0);
        }
      }
      FloatVector re = reEven0.add(reOdd0);
      FloatVector im = imEven0.add(imOdd0);
      re.fma(re, im.mul(im)).intoArray(out[0], t);
      re = reEven0.sub(reOdd0);
      im = imOdd0.sub(imEven0);
      re.fma(re, im.mul(im)).intoArray(out[1], t);
      re = reEven1.add(reOdd1);
      im = imEven1.add(imOdd1);
      re.fma(re, im.mul(im)).intoArray(out[2], t);
      re = reEven1.sub(reOdd1);
      im = imOdd1.sub(imEven1);
      re.fma(re, im.mul(im)).intoArray(out[3], t);
      re = reEven2.add(reOdd2);
      im = imEven2.add(imOdd2);
      re.fma(re, im.mul(im)).intoArray(out[4], t);
      re = reEven2.sub(reOdd2);
      im = imOdd2.sub(imEven2);
      re.fma(re, im.mul(im)).intoArray(out[5], t);
    }
  }
}
