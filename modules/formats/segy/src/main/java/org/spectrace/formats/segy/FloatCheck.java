package org.spectrace.formats.segy;

import java.util.Arrays;

/**
 * Finds IEEE samples labelled IBM, and the reverse. Either way they decode to a plausible section
 * with wrong amplitudes. The tell is the fraction's first hexadecimal digit: it is never 0 in a
 * normalised IBM float, and is 0 in about one IEEE float in twelve.
 */
final class FloatCheck {
  private static final int TRACES = 48;
  private static final int SAMPLES = 1024;
  private static final int FEWEST_VALUES = 100;
  private static final double IEEE_SHARE = 0.02;

  /** With fewer values or a narrower range, IEEE samples may well miss that digit by chance. */
  private static final int FEWEST_VALUES_FOR_IBM = 1000;

  private static final int FEWEST_EXPONENTS = 3;

  /** IEEE samples stay below this share, and IBM samples with a fixed exponent mostly do not. */
  private static final double MOST_IEEE_SHARE = 0.2;

  /** In standard deviations of the counts. */
  private static final double CERTAIN_JUMP = 3;

  private FloatCheck() {}

  /** The layout, with IEEE for IBM where that is certain. A mere doubt gets a warning. */
  static Layout corrected(Reading reading, Layout layout) {
    boolean ibm = layout.format() == SampleFormat.IBM;
    if ((!ibm && layout.format() != SampleFormat.IEEE)
        || reading.option(Overrides.FORMAT).isPresent()) {
      return layout;
    }
    int[] words = magnitudes(reading.file(), layout);
    long unnormalised = Arrays.stream(words).filter(word -> (word & 0xf00000) == 0).count();
    if (ibm && words.length >= FEWEST_VALUES && unnormalised > IEEE_SHARE * words.length) {
      if (unnormalised < MOST_IEEE_SHARE * words.length && jumpsAtEight(words)) {
        reading.warn(
            "is labelled IBM, but its samples are IEEE and are read as such; --format 1 reads them as labelled.");
        return new Layout(
            layout.endian(),
            SampleFormat.IEEE,
            layout.start(),
            layout.end(),
            layout.headers(),
            layout.samples());
      }
      reading.warn(
          "is labelled IBM and read as such, but its samples look like IEEE; if they are, give --format 5.");
    } else if (!ibm
        && unnormalised == 0
        && words.length >= FEWEST_VALUES_FOR_IBM
        && exponents(words) >= FEWEST_EXPONENTS) {
      reading.warn(
          "is labelled IEEE and read as such, but its samples look like IBM; if they are, give --format 1.");
    }
    return layout;
  }

  /**
   * Tells IEEE from unnormalised IBM. In IBM, digits 7 and 8 cover equal ranges of values. In IEEE,
   * 8 begins a new power of two and covers twice the range, so the counts jump there and then fall.
   */
  private static boolean jumpsAtEight(int[] words) {
    int[] digitPairs = new int[8];
    Arrays.stream(words).forEach(word -> digitPairs[(word >> 21) & 7]++);
    int before = digitPairs[3];
    int after = digitPairs[4];
    return after - before > CERTAIN_JUMP * Math.sqrt(after + before)
        && digitPairs[7] > 0
        && after > digitPairs[7]
        && exponents(words) >= FEWEST_EXPONENTS;
  }

  private static long exponents(int[] words) {
    return Arrays.stream(words).map(word -> word >> 24).distinct().count();
  }

  /** The different bit patterns, without sign, in the middle of traces spread through the file. */
  private static int[] magnitudes(SharedFile file, Layout layout) {
    int count = Math.min(SAMPLES, layout.samples());
    int[] words = new int[TRACES * count];
    for (int i = 0; i < TRACES; i++) {
      int trace = (int) ((i + 0.5) * layout.wholeTraces() / TRACES);
      file.read(
              layout.sampleOffset(trace, (layout.samples() - count) / 2),
              count * Float.BYTES,
              layout.endian())
          .asIntBuffer()
          .get(words, i * count, count);
    }
    return Arrays.stream(words)
        .map(word -> word & Integer.MAX_VALUE)
        .filter(word -> (word & 0xffffff) != 0)
        .distinct()
        .toArray();
  }
}
