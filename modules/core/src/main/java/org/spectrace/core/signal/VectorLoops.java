package org.spectrace.core.signal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. Vectors stay in local variables and pass through no helper of ours,
 * however small: in a long method the compiler stops inlining those, and allocates their vectors.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * 1, in a form that the compiler cannot see. It unrolls a loop with a known stride, and the
   * unrolled filter loop spills its accumulators and runs up to twice as long.
   */
  private final int opaqueOne = Integer.signum(LANES);

  /** Narrower vectors on x86 mean no fused multiply-add, which Java then emulates very slowly. */
  static boolean worthwhile() {
    boolean arm = System.getProperty("os.arch", "").equals("aarch64");
    return LANES >= (arm ? 4 : 8) && 4 * LANES <= Kernels.STRIDE;
  }

  @Override
  public void filterGroup(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int stride = 2 * GROUP * opaqueOne;
    for (int t = 0; t < length; t += LANES) {
      int below = origin + t;
      int above = below;
      FloatVector here = fromArray(SPECIES, signal, below);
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
  public void peakRows(float[][] rows, int from, int length, float[] peakRows) {
    FloatVector margin = broadcast(SPECIES, MARGIN);
    FloatVector one = broadcast(SPECIES, 1);
    for (int t = 0; t < length; t += 3 * LANES) {
      int at = from + t;
      FloatVector number = FloatVector.zero(SPECIES);
      FloatVector toBeatA = number;
      FloatVector toBeatB = number;
      FloatVector toBeatC = number;
      FloatVector bestA = broadcast(SPECIES, -1);
      FloatVector bestB = bestA;
      FloatVector bestC = bestA;
      for (int index = 0; index < rows.length; index += opaqueOne) {
        float[] row = rows[index];
        FloatVector a = fromArray(SPECIES, row, at);
        VectorMask<Float> winsA = toBeatA.lt(a);
        toBeatA = toBeatA.blend(a.mul(margin), winsA);
        bestA = bestA.blend(number, winsA);
        FloatVector b = fromArray(SPECIES, row, at + LANES);
        VectorMask<Float> winsB = toBeatB.lt(b);
        toBeatB = toBeatB.blend(b.mul(margin), winsB);
        bestB = bestB.blend(number, winsB);
        FloatVector c = fromArray(SPECIES, row, at + 2 * LANES);
        VectorMask<Float> winsC = toBeatC.lt(c);
        toBeatC = toBeatC.blend(c.mul(margin), winsC);
        bestC = bestC.blend(number, winsC);
        number = number.add(one);
      }
      bestA.intoArray(peakRows, t);
      bestB.intoArray(peakRows, t + LANES);
      bestC.intoArray(peakRows, t + 2 * LANES);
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
