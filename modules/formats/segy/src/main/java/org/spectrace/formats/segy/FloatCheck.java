package org.spectrace.formats.segy;

import java.util.Arrays;

/**
 * Warns of IEEE samples labelled IBM, and the reverse. Either way they decode to a plausible
 * section with wrong amplitudes. The tell is the fraction's first hexadecimal digit: it is never 0
 * in a normalised IBM float, and is 0 in about one IEEE float in twelve.
 */
final class FloatCheck {
  private static final int TRACES = 16;
  private static final int SAMPLES = 1024;
  private static final int FEWEST_VALUES = 100;
  private static final double IEEE_SHARE = 0.02;

  /** With fewer values or a narrower range, IEEE samples may well miss that digit by chance. */
  private static final int FEWEST_VALUES_FOR_IBM = 1000;

  private static final int FEWEST_EXPONENTS_FOR_IBM = 3;

  private FloatCheck() {}

  static void run(Reading reading, Layout layout) {
    boolean ibm = layout.format() == SampleFormat.IBM;
    if ((!ibm && layout.format() != SampleFormat.IEEE)
        || reading.option(Overrides.FORMAT).isPresent()) {
      return;
    }
    int[] words = magnitudes(reading.file(), layout);
    long unnormalised = Arrays.stream(words).filter(word -> (word & 0xf00000) == 0).count();
    if (ibm && words.length >= FEWEST_VALUES && unnormalised > IEEE_SHARE * words.length) {
      reading.warn(
          "is labelled IBM and read as such, but its samples look like IEEE; if they are, give --format 5.");
    } else if (!ibm
        && unnormalised == 0
        && words.length >= FEWEST_VALUES_FOR_IBM
        && Arrays.stream(words).map(word -> word >> 24).distinct().count()
            >= FEWEST_EXPONENTS_FOR_IBM) {
      reading.warn(
          "is labelled IEEE and read as such, but its samples look like IBM; if they are, give --format 1.");
    }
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
