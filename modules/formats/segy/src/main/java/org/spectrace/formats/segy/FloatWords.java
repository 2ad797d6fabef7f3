package org.spectrace.formats.segy;

/**
 * The two usual sample formats, decoded from words counted from 0 into {@code out[from]} up to
 * {@code out[to - 1]}. What is not finite as a float becomes zero, and is counted in the result.
 */
final class FloatWords {
  private static final int IBM_FRACTION = 0xffffff;
  private static final int IEEE_EXPONENT = 0x7f800000;

  /** {@link #ibmUnit} as floats; NaN where a float cannot stand in for it. */
  private static final float[] IBM_UNITS = new float[256];

  static {
    for (int first = 0; first < IBM_UNITS.length; first++) {
      double unit = ibmUnit(first);
      boolean usable = (float) unit == unit || (float) (IBM_FRACTION * unit) == 0;
      IBM_UNITS[first] = usable ? (float) unit : Float.NaN;
    }
  }

  private FloatWords() {}

  /** The fraction need not be normalised. */
  static int ibm(int[] words, float[] out, int from, int to) {
    int zeroed = 0;
    for (int i = from; i < to; i++) {
      int word = words[i - from];
      float value = (float) (word & IBM_FRACTION) * IBM_UNITS[word >>> 24];
      out[i] = value;
      if (!Float.isFinite(value)) {
        zeroed += store((float) ((word & IBM_FRACTION) * ibmUnit(word >>> 24)), out, i);
      }
    }
    return zeroed;
  }

  static int ieee(int[] words, float[] out, int from, int to) {
    int zeroed = 0;
    for (int i = from; i < to; i++) {
      int word = words[i - from];
      out[i] = Float.intBitsToFloat(word);
      if ((word & IEEE_EXPONENT) == IEEE_EXPONENT) {
        out[i] = 0;
        zeroed++;
      }
    }
    return zeroed;
  }

  /** Stores a value and gives 0, or stores zero in its place and gives 1. */
  static int store(float value, float[] out, int index) {
    boolean finite = Float.isFinite(value);
    out[index] = finite ? value : 0;
    return finite ? 0 : 1;
  }

  /** By an IBM float's first byte, the value of its fraction's last bit: ±16^(exponent − 70). */
  private static double ibmUnit(int first) {
    return Math.scalb(first < 128 ? 1.0 : -1.0, 4 * (first % 128 - 70));
  }
}
