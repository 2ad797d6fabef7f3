package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. Vectors stay in local variables and pass through no helper of ours,
 * however small: in a long method the compiler stops inlining those, and allocates their vectors.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> WHOLE = IntVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * 1, in a form that the compiler cannot see. It unrolls a loop with a known stride, and the
   * unrolled filter loop spills its accumulators and runs up to twice as long.
   */
  private final int opaqueOne = Integer.signum(LANES);

  private final VectorPairs pairs = new VectorPairs();

  static int width() {
    return LANES;
  }

  /** Narrower vectors on x86 mean no fused multiply-add, which Java then emulates very slowly. */
  static boolean worthwhile() {
    boolean arm = System.getProperty("os.arch", "").equals("aarch64");
    return LANES >= (arm ? 4 : 8) && 4 * LANES <= Kernels.STRIDE;
  }

  @Override
  public void filterGroup(float[] signal, int origin, int length, float[] taps, float[][] out) {
    if (LANES == 16 && out.length == GROUP) {
      wideEnergy(signal, origin, length, taps, out);
    } else {
      narrow(signal, origin, length, taps, out);
    }
  }

  /**
   * Two vectors of samples share each tap, which halves the loads. The bits are those of {@link
   * #narrow}. The stores are in a loop because the method would otherwise be too long to compile
   * whole.
   */
  private void wideEnergy(float[] signal, int origin, int length, float[] taps, float[][] out) {
    for (int t = 0; t < length; t += 2 * LANES) {
      FloatVector zero = FloatVector.zero(SPECIES);
      FloatVector reA0 = zero, reB0 = zero, imA0 = zero, imB0 = zero;
      FloatVector reA1 = zero, reB1 = zero, imA1 = zero, imB1 = zero;
      FloatVector reA2 = zero, reB2 = zero, imA2 = zero, imB2 = zero;
      FloatVector reA3 = zero, reB3 = zero, imA3 = zero, imB3 = zero;
      FloatVector reA4 = zero, reB4 = zero, imA4 = zero, imB4 = zero;
      for (int lag = 0, tap = 0; tap < taps.length; lag++, tap += 2 * GROUP * opaqueOne) {
        FloatVector laterA = fromArray(SPECIES, signal, origin + t + lag);
        FloatVector laterB = fromArray(SPECIES, signal, origin + t + lag + LANES);
        FloatVector earlierA = fromArray(SPECIES, signal, origin + t - lag);
        FloatVector earlierB = fromArray(SPECIES, signal, origin + t - lag + LANES);
        FloatVector oddA = laterA.sub(earlierA);
        FloatVector oddB = laterB.sub(earlierB);
        FloatVector evenA = laterA.add(earlierA);
        FloatVector evenB = laterB.add(earlierB);
        FloatVector weight = broadcast(SPECIES, taps[tap + 9]);
        imA4 = oddA.fma(weight, imA4);
        imB4 = oddB.fma(weight, imB4);
        weight = broadcast(SPECIES, taps[tap + 8]);
        reA4 = evenA.fma(weight, reA4);
        reB4 = evenB.fma(weight, reB4);
        weight = broadcast(SPECIES, taps[tap + 7]);
        imA3 = oddA.fma(weight, imA3);
        imB3 = oddB.fma(weight, imB3);
        weight = broadcast(SPECIES, taps[tap + 6]);
        reA3 = evenA.fma(weight, reA3);
        reB3 = evenB.fma(weight, reB3);
        weight = broadcast(SPECIES, taps[tap + 5]);
        imA2 = oddA.fma(weight, imA2);
        imB2 = oddB.fma(weight, imB2);
        weight = broadcast(SPECIES, taps[tap + 4]);
        reA2 = evenA.fma(weight, reA2);
        reB2 = evenB.fma(weight, reB2);
        weight = broadcast(SPECIES, taps[tap + 3]);
        imA1 = oddA.fma(weight, imA1);
        imB1 = oddB.fma(weight, imB1);
        weight = broadcast(SPECIES, taps[tap + 2]);
        reA1 = evenA.fma(weight, reA1);
        reB1 = evenB.fma(weight, reB1);
        weight = broadcast(SPECIES, taps[tap + 1]);
        imA0 = oddA.fma(weight, imA0);
        imB0 = oddB.fma(weight, imB0);
        weight = broadcast(SPECIES, taps[tap]);
        reA0 = evenA.fma(weight, reA0);
        reB0 = evenB.fma(weight, reB0);
      }
      for (int filter = 0; filter < GROUP; filter += opaqueOne) {
        reA0.fma(reA0, imA0.mul(imA0)).intoArray(out[filter], t);
        reB0.fma(reB0, imB0.mul(imB0)).intoArray(out[filter], t + LANES);
        reA0 = reA1;
        reB0 = reB1;
        imA0 = imA1;
        imB0 = imB1;
        reA1 = reA2;
        reB1 = reB2;
        imA1 = imA2;
        imB1 = imB2;
        reA2 = reA3;
        reB2 = reB3;
        imA2 = imA3;
        imB2 = imB3;
        reA3 = reA4;
        reB3 = reB4;
        imA3 = imA4;
        imB3 = imB4;
      }
    }
  }

  private void narrow(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int stride = 2 * GROUP * opaqueOne;
    for (int t = 0; t < length; t += LANES) {
      int below = origin + t;
      int above = below;
      FloatVector here = fromArray(SPECIES, signal, below);
      here = here.add(here);
      FloatVector re0 = here.mul(broadcast(SPECIES, taps[0]));
      FloatVector re1 = here.mul(broadcast(SPECIES, taps[2]));
      FloatVector re2 = here.mul(broadcast(SPECIES, taps[4]));
      FloatVector re3 = here.mul(broadcast(SPECIES, taps[6]));
      FloatVector re4 = here.mul(broadcast(SPECIES, taps[8]));
      FloatVector im0 = FloatVector.zero(SPECIES);
      FloatVector im1 = im0;
      FloatVector im2 = im0;
      FloatVector im3 = im0;
      FloatVector im4 = im0;
      for (int tap = 2 * GROUP; tap < taps.length; tap += stride) {
        FloatVector later = fromArray(SPECIES, signal, ++below);
        FloatVector earlier = fromArray(SPECIES, signal, --above);
        FloatVector even = later.add(earlier);
        FloatVector odd = later.sub(earlier);
        // From the highest index down, so that two bounds checks cover all the taps.
        im4 = odd.fma(broadcast(SPECIES, taps[tap + 9]), im4);
        re4 = even.fma(broadcast(SPECIES, taps[tap + 8]), re4);
        im3 = odd.fma(broadcast(SPECIES, taps[tap + 7]), im3);
        re3 = even.fma(broadcast(SPECIES, taps[tap + 6]), re3);
        im2 = odd.fma(broadcast(SPECIES, taps[tap + 5]), im2);
        re2 = even.fma(broadcast(SPECIES, taps[tap + 4]), re2);
        im1 = odd.fma(broadcast(SPECIES, taps[tap + 3]), im1);
        re1 = even.fma(broadcast(SPECIES, taps[tap + 2]), re1);
        im0 = odd.fma(broadcast(SPECIES, taps[tap + 1]), im0);
        re0 = even.fma(broadcast(SPECIES, taps[tap]), re0);
      }
      re0.fma(re0, im0.mul(im0)).intoArray(out[0], t);
      re1.fma(re1, im1.mul(im1)).intoArray(out[1], t);
      re2.fma(re2, im2.mul(im2)).intoArray(out[2], t);
      re3.fma(re3, im3.mul(im3)).intoArray(out[3], t);
      re4.fma(re4, im4.mul(im4)).intoArray(out[4], t);
      if (out.length > GROUP) {
        re0.intoArray(out[5], t);
        re1.intoArray(out[6], t);
        re2.intoArray(out[7], t);
        re3.intoArray(out[8], t);
        re4.intoArray(out[9], t);
        im0.intoArray(out[10], t);
        im1.intoArray(out[11], t);
        im2.intoArray(out[12], t);
        im3.intoArray(out[13], t);
        im4.intoArray(out[14], t);
      }
    }
  }

  @Override
  public void filterPairs(float[] signal, int origin, int length, float[] taps, float[][] out) {
    pairs.filter(signal, origin, length, taps, out);
  }

  /** In integers, as Java 17's masks and float maxima are slow. A win sets the row's sign bit. */
  @Override
  public void peakRows(float[][] rows, int from, int length, int[] peakRows) {
    FloatVector margin = broadcast(SPECIES, -MARGIN);
    IntVector sign = IntVector.broadcast(WHOLE, Integer.MIN_VALUE);
    for (int t = 0; t < length; t += 4 * LANES) {
      int at = from + t;
      IntVector zero = IntVector.zero(WHOLE);
      IntVector greatestA = zero, greatestB = zero, greatestC = zero, greatestD = zero;
      IntVector bestA = zero, bestB = zero, bestC = zero, bestD = zero;
      for (int row = rows.length - 1; row >= 0; row -= opaqueOne) {
        float[] values = rows[row];
        IntVector number = IntVector.broadcast(WHOLE, row);
        FloatVector valueA = fromArray(SPECIES, values, at);
        IntVector leadA = valueA.fma(margin, greatestA.reinterpretAsFloats()).reinterpretAsInts();
        bestA = bestA.min(leadA.and(sign).lanewise(VectorOperators.OR, number));
        greatestA = greatestA.max(valueA.reinterpretAsInts());
        FloatVector valueB = fromArray(SPECIES, values, at + LANES);
        IntVector leadB = valueB.fma(margin, greatestB.reinterpretAsFloats()).reinterpretAsInts();
        bestB = bestB.min(leadB.and(sign).lanewise(VectorOperators.OR, number));
        greatestB = greatestB.max(valueB.reinterpretAsInts());
        FloatVector valueC = fromArray(SPECIES, values, at + 2 * LANES);
        IntVector leadC = valueC.fma(margin, greatestC.reinterpretAsFloats()).reinterpretAsInts();
        bestC = bestC.min(leadC.and(sign).lanewise(VectorOperators.OR, number));
        greatestC = greatestC.max(valueC.reinterpretAsInts());
        FloatVector valueD = fromArray(SPECIES, values, at + 3 * LANES);
        IntVector leadD = valueD.fma(margin, greatestD.reinterpretAsFloats()).reinterpretAsInts();
        bestD = bestD.min(leadD.and(sign).lanewise(VectorOperators.OR, number));
        greatestD = greatestD.max(valueD.reinterpretAsInts());
      }
      // A receiver from before the loop has a known class, so the result is not allocated.
      sign.add(bestA).intoArray(peakRows, t);
      sign.add(bestB).intoArray(peakRows, t + LANES);
      sign.add(bestC).intoArray(peakRows, t + 2 * LANES);
      sign.add(bestD).intoArray(peakRows, t + 3 * LANES);
    }
  }

  @Override
  public void roots(float[] values, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector value = fromArray(SPECIES, values, i);
      value.blend(0, value.lt(0)).sqrt().intoArray(values, i);
    }
  }

  @Override
  public void fitParabolas(PeakBuffer peaks, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector tiny = broadcast(SPECIES, Float.MIN_NORMAL);
      FloatVector down = fromArray(SPECIES, peaks.down, i);
      FloatVector up = fromArray(SPECIES, peaks.up, i);
      FloatVector height = fromArray(SPECIES, peaks.height, i);
      FloatVector rise = height.sub(fromArray(SPECIES, peaks.lower, i)).mul(up);
      FloatVector fall = height.sub(fromArray(SPECIES, peaks.higher, i)).mul(down);
      fall = fall.blend(0, fall.lt(0));
      FloatVector halfTilt = rise.mul(up).sub(fall.mul(down)).mul(broadcast(SPECIES, 0.5f));
      FloatVector offset = halfTilt.div(rise.add(fall).add(tiny));
      FloatVector spacing = up.mul(down).fma(up.add(down), tiny);
      fromArray(SPECIES, peaks.frequency, i).add(offset).intoArray(peaks.frequency, i);
      height.add(offset.mul(halfTilt).div(spacing)).intoArray(peaks.height, i);
    }
  }
}
