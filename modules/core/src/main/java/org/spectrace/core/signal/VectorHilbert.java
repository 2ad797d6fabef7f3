package org.spectrace.core.signal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.function.BiConsumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The quadrature of an {@link AnalyticTrace}, by an FFT on the Vector API.
 *
 * <p>Trace and filter are multiplied as polynomials modulo xⁿ − i. What would wrap round is thereby
 * imaginary, so n need be no more than the trace's length. Each pass splits a remainder modulo x⁴ᵐ
 * − w⁴ into the four modulo xᵐ − iʲw. The passes stop at leaves of 8 or 16 terms, which are
 * multiplied directly, so no value ever changes its lane.
 */
final class VectorHilbert {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int SMALLEST_LEAF = 8;
  private static final double[] PARITY = {0, 1, 0, 1, 0, 1, 0, 1};

  /** Strides that the compiler cannot see, so that it does not unroll these short loops. */
  private final int opaqueOne = Integer.signum(LANES);

  private final int step = LANES * opaqueOne;

  private final int count;
  private final int size;
  private final int leaf;

  /** w, w² and w³ of each split, as real and imaginary pairs. The parts of k are 4k + 1 + j. */
  private final double[] twiddles;

  /**
   * For each leaf, the filter's remainder at lags from -leaf up to leaf. An even lag, whose own is
   * 0, repeats the odd one before it.
   */
  private final double[] responseReal;

  private final double[] responseImaginary;

  VectorHilbert(int count) {
    this.count = count;
    size = Math.max(SMALLEST_LEAF, 2 * Integer.highestOneBit(count - 1));
    leaf = SMALLEST_LEAF << (Integer.numberOfTrailingZeros(size / SMALLEST_LEAF) % 2);
    int leaves = size / leaf;
    int splits = (leaves - 1) / 3;
    // The angle of each modulus's constant.
    double[] angles = new double[splits + leaves];
    angles[0] = Math.PI / 2;
    for (int k = 1; k < angles.length; k++) {
      angles[k] = (angles[(k - 1) / 4] + 2 * Math.PI * ((k - 1) % 4)) / 4;
    }
    twiddles = new double[6 * splits];
    for (int k = 0; k < 3 * splits; k++) {
      double angle = angles[k / 3] / 4 * (k % 3 + 1);
      twiddles[2 * k] = StrictMath.cos(angle);
      twiddles[2 * k + 1] = StrictMath.sin(angle);
    }
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int lag = 0; lag < count; lag++) {
      real[lag] = AnalyticTrace.tap(lag) / leaves;
      if (lag > 0) {
        imaginary[size - lag] = -AnalyticTrace.tap(-lag) / leaves;
      }
    }
    forward(real, imaginary);
    responseReal = new double[2 * size];
    responseImaginary = new double[2 * size];
    for (int k = 0; k < leaves; k++) {
      double cosine = StrictMath.cos(angles[splits + k]);
      double sine = StrictMath.sin(angles[splits + k]);
      for (int i = k * leaf; i < (k + 1) * leaf; i++) {
        int wrapped = i + k * leaf;
        responseReal[wrapped] = real[i] * cosine - imaginary[i] * sine;
        responseImaginary[wrapped] = real[i] * sine + imaginary[i] * cosine;
        responseReal[wrapped + leaf] = real[i];
        responseImaginary[wrapped + leaf] = imaginary[i];
      }
    }
    for (int even = 2; even < 2 * size; even += 2) {
      responseReal[even] = responseReal[even - 1];
      responseImaginary[even] = responseImaginary[even - 1];
    }
  }

  /** Whether a vector is no longer than a leaf. */
  static boolean fits() {
    return LANES <= SMALLEST_LEAF;
  }

  /** From a trace to its quadrature, on one thread. */
  BiConsumer<float[], float[]> newWorker() {
    double[][] buffers = new double[4][size];
    return (trace, out) -> apply(trace, buffers, out);
  }

  private void apply(float[] trace, double[][] buffers, float[] out) {
    Precision.widen(trace, 0, buffers[0], 0, count);
    Arrays.fill(buffers[0], count, size, 0);
    Arrays.fill(buffers[1], 0);
    forward(buffers[0], buffers[1]);
    multiply(buffers[0], buffers[1], buffers[2], buffers[3]);
    for (int part = leaf; part < size; part *= 4) {
      join(buffers[2], buffers[3], part);
    }
    Precision.narrow(buffers[2], 0, out, 0, count);
  }

  private void forward(double[] real, double[] imaginary) {
    for (int part = size / 4; part >= leaf; part /= 4) {
      split(real, imaginary, part);
    }
  }

  /** Where the twiddles of the splits into parts of this length begin. */
  private int firstTwiddle(int part) {
    return 2 * (size / (4 * part) - 1);
  }

  private void split(double[] re, double[] im, int part) {
    int at = firstTwiddle(part);
    for (int block = 0; block < size; block += 4 * part, at += 6) {
      DoubleVector cos1 = broadcast(SPECIES, twiddles[at]);
      DoubleVector sin1 = broadcast(SPECIES, twiddles[at + 1]);
      DoubleVector cos2 = broadcast(SPECIES, twiddles[at + 2]);
      DoubleVector sin2 = broadcast(SPECIES, twiddles[at + 3]);
      DoubleVector cos3 = broadcast(SPECIES, twiddles[at + 4]);
      DoubleVector sin3 = broadcast(SPECIES, twiddles[at + 5]);
      for (int a = block; a < block + part; a += step) {
        int b = a + part;
        int c = b + part;
        int d = c + part;
        DoubleVector x = fromArray(SPECIES, re, b);
        DoubleVector y = fromArray(SPECIES, im, b);
        DoubleVector re1 = x.mul(cos1).sub(y.mul(sin1));
        DoubleVector im1 = x.fma(sin1, y.mul(cos1));
        x = fromArray(SPECIES, re, d);
        y = fromArray(SPECIES, im, d);
        DoubleVector re3 = x.mul(cos3).sub(y.mul(sin3));
        DoubleVector im3 = x.fma(sin3, y.mul(cos3));
        x = fromArray(SPECIES, re, c);
        y = fromArray(SPECIES, im, c);
        DoubleVector re2 = x.mul(cos2).sub(y.mul(sin2));
        DoubleVector im2 = x.fma(sin2, y.mul(cos2));
        DoubleVector re0 = fromArray(SPECIES, re, a);
        DoubleVector im0 = fromArray(SPECIES, im, a);
        x = re0.add(re2);
        y = re1.add(re3);
        x.add(y).intoArray(re, a);
        x.sub(y).intoArray(re, c);
        x = im0.add(im2);
        y = im1.add(im3);
        x.add(y).intoArray(im, a);
        x.sub(y).intoArray(im, c);
        x = re0.sub(re2);
        y = im1.sub(im3);
        x.sub(y).intoArray(re, b);
        x.add(y).intoArray(re, d);
        x = im0.sub(im2);
        y = re1.sub(re3);
        x.add(y).intoArray(im, b);
        x.sub(y).intoArray(im, d);
      }
    }
  }

  /** Undoes {@link #split}, but for a factor of 4. */
  private void join(double[] re, double[] im, int part) {
    int at = firstTwiddle(part);
    for (int block = 0; block < size; block += 4 * part, at += 6) {
      DoubleVector cos1 = broadcast(SPECIES, twiddles[at]);
      DoubleVector sin1 = broadcast(SPECIES, twiddles[at + 1]);
      DoubleVector cos2 = broadcast(SPECIES, twiddles[at + 2]);
      DoubleVector sin2 = broadcast(SPECIES, twiddles[at + 3]);
      DoubleVector cos3 = broadcast(SPECIES, twiddles[at + 4]);
      DoubleVector sin3 = broadcast(SPECIES, twiddles[at + 5]);
      for (int a = block; a < block + part; a += step) {
        int b = a + part;
        int c = b + part;
        int d = c + part;
        DoubleVector x = fromArray(SPECIES, re, a);
        DoubleVector y = fromArray(SPECIES, re, c);
        DoubleVector evenRe = x.add(y);
        DoubleVector evenReGap = x.sub(y);
        x = fromArray(SPECIES, re, b);
        y = fromArray(SPECIES, re, d);
        DoubleVector oddRe = x.add(y);
        DoubleVector oddReGap = x.sub(y);
        x = fromArray(SPECIES, im, a);
        y = fromArray(SPECIES, im, c);
        DoubleVector evenIm = x.add(y);
        DoubleVector evenImGap = x.sub(y);
        x = fromArray(SPECIES, im, b);
        y = fromArray(SPECIES, im, d);
        DoubleVector oddIm = x.add(y);
        DoubleVector oddImGap = x.sub(y);
        evenRe.add(oddRe).intoArray(re, a);
        evenIm.add(oddIm).intoArray(im, a);
        x = evenRe.sub(oddRe);
        y = evenIm.sub(oddIm);
        x.fma(cos2, y.mul(sin2)).intoArray(re, c);
        y.mul(cos2).sub(x.mul(sin2)).intoArray(im, c);
        x = evenReGap.add(oddImGap);
        y = evenImGap.sub(oddReGap);
        x.fma(cos1, y.mul(sin1)).intoArray(re, b);
        y.mul(cos1).sub(x.mul(sin1)).intoArray(im, b);
        x = evenReGap.sub(oddImGap);
        y = evenImGap.add(oddReGap);
        x.fma(cos3, y.mul(sin3)).intoArray(re, d);
        y.mul(cos3).sub(x.mul(sin3)).intoArray(im, d);
      }
    }
  }

  /**
   * Odd lags link a term to those of the other parity only, so two terms share each product: the
   * even one in the odd lanes and the odd one in the even lanes.
   */
  private void multiply(double[] re, double[] im, double[] productRe, double[] productIm) {
    VectorMask<Double> odd = fromArray(SPECIES, PARITY, 0).compare(VectorOperators.GT, 0);
    for (int i = 0; i < size; i += LANES) {
      int first = i & -leaf;
      int diagonal = i + 2 * first + leaf;
      DoubleVector reRe = DoubleVector.zero(SPECIES);
      DoubleVector reIm = reRe;
      DoubleVector imRe = reRe;
      DoubleVector imIm = reRe;
      for (int j = first; j < first + leaf; j += 2 * opaqueOne) {
        DoubleVector x = broadcast(SPECIES, re[j + 1]).blend(broadcast(SPECIES, re[j]), odd);
        DoubleVector y = broadcast(SPECIES, im[j + 1]).blend(broadcast(SPECIES, im[j]), odd);
        DoubleVector real = fromArray(SPECIES, responseReal, diagonal - j);
        DoubleVector imaginary = fromArray(SPECIES, responseImaginary, diagonal - j);
        reRe = x.fma(real, reRe);
        reIm = x.fma(imaginary, reIm);
        imRe = y.fma(real, imRe);
        imIm = y.fma(imaginary, imIm);
      }
      reRe.sub(imIm).intoArray(productRe, i);
      reIm.add(imRe).intoArray(productIm, i);
    }
  }
}
