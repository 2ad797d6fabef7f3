package org.spectrace.formats.segy;

import java.util.stream.IntStream;

/**
 * The two usual sample formats, decoded from the start of a scratch buffer into {@code out[from]}
 * up to {@code out[to - 1]}. What is not finite as a float becomes zero, and is counted in the
 * result.
 *
 * <p>An ordinary trace takes only short loops of integers with no branch, which the compiler turns
 * into vector code. They test with sign bits: {@code a - b} is negative where a is under b.
 */
final class FloatWords {
  private static final int IBM_FRACTION = 0xffffff;
  private static final int IBM_EXPONENT = 0x7f000000;
  private static final int IEEE_EXPONENT = 0x7f800000;

  /** The lowest bit of an IEEE exponent, which is also the highest of an IBM fraction. */
  private static final int BIT_23 = 0x800000;

  /** By an IBM float's first byte, the value of its fraction's last bit: ±16^(exponent − 70). */
  private static final double[] IBM_UNITS =
      IntStream.range(0, 256)
          .mapToDouble(first -> Math.scalb(first < 128 ? 1.0 : -1.0, 4 * (first % 128 - 70)))
          .toArray();

  private FloatWords() {}

  /** The fraction need not be normalised. */
  static int ibm(Scratch in, float[] out, int from, int to) {
    int count = to - from;
    int[] words = in.words(count);
    if (allOrdinaryIbm(words, count)) {
      ibmToIeee(words, count);
      in.wordsAsFloats(out, from, count);
      return 0;
    }
    int zeroed = 0;
    for (int i = 0; i < count; i++) {
      zeroed += store((float) ibmValue(words[i]), out, from + i);
    }
    return zeroed;
  }

  static double ibmValue(int word) {
    return (word & IBM_FRACTION) * IBM_UNITS[word >>> 24];
  }

  static int ieee(Scratch in, float[] out, int from, int to) {
    int count = to - from;
    boolean finite = allFinite(in.words(count), count);
    in.wordsAsFloats(out, from, count);
    int zeroed = 0;
    for (int i = from; i < to && !finite; i++) {
      zeroed += store(out[i], out, i);
    }
    return zeroed;
  }

  /** Stores a value and gives 0, or stores zero in its place and gives 1. */
  static int store(float value, float[] out, int index) {
    boolean finite = Float.isFinite(value);
    out[index] = finite ? value : 0;
    return finite ? 0 : 1;
  }

  private static boolean allFinite(int[] words, int count) {
    int carries = 0;
    for (int i = 0; i < count; i++) {
      carries |= (words[i] & IEEE_EXPONENT) + BIT_23;
    }
    return carries >= 0;
  }

  /** Whether each is zero, or is normalised and has an exponent that gives a normal float. */
  private static boolean allOrdinaryIbm(int[] words, int count) {
    int odd = 0;
    for (int i = 0; i < count; i++) {
      int fraction = words[i] & IBM_FRACTION;
      int exponent = words[i] & IBM_EXPONENT;
      odd |=
          ((fraction - 0x100000) | (exponent - 0x22000000) | (0x60000000 - exponent)) & -fraction;
    }
    return odd >= 0;
  }

  /** An ordinary fraction has up to three leading zeros, which move into the exponent. */
  private static void ibmToIeee(int[] words, int count) {
    for (int i = 0; i < count; i++) {
      int word = words[i];
      int fraction = word & IBM_FRACTION;
      int first = (fraction - BIT_23) >> 31;
      fraction += fraction & first;
      int second = (fraction - BIT_23) >> 31;
      fraction += fraction & second;
      int third = (fraction - BIT_23) >> 31;
      fraction += fraction & third;
      // The biased exponent is 4e - 130 less the shifts, and the fraction's top bit adds 1 to it.
      int exponent = ((word & IBM_EXPONENT) << 1) + ((first + second + third - 131) << 23);
      words[i] = ((exponent + fraction) & (-fraction >> 31)) | (word & Integer.MIN_VALUE);
    }
  }
}
