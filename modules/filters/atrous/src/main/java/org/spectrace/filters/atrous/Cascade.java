package org.spectrace.filters.atrous;

import java.util.function.DoubleFunction;
import org.spectrace.core.signal.MirroredFilter;
import org.spectrace.core.signal.MirroredFilter.Gain;

/**
 * The path through the bank to one band, as a single filter: the low-pass filter of each earlier
 * level, then the band's own. At level j the taps are 2ʲ⁻¹ samples apart.
 */
record Cascade(Daubechies wavelet, int level, Band band) {
  /** A magnitude response has endless tails. Under this share of its peak they spare a mute. */
  private static final double FAINT_TAIL = 1e-4;

  /** Beyond this level the filter keeps its shape and only stretches. */
  private static final int SETTLED_LEVEL = 10;

  /** The magnitude response alone. */
  MirroredFilter zeroPhase(int count) {
    DoubleFunction<Gain> low = omega -> new Gain(wavelet.magnitude(omega), 0);
    DoubleFunction<Gain> own = band == Band.DETAIL ? omega -> low.apply(omega + Math.PI) : low;
    return new MirroredFilter(count, k -> gain(k, count, low, own), FAINT_TAIL);
  }

  /**
   * The bank as it is defined, moved by whole samples to centre its energy on the output sample.
   */
  MirroredFilter classic(int count) {
    double[] low = wavelet.lowPass();
    double[] own = band == Band.DETAIL ? Daubechies.highPass(low) : low;
    long shift = shift(low, own);
    return new MirroredFilter(
        count,
        k ->
            gain(k, count, omega -> gainOf(low, omega), omega -> gainOf(own, omega))
                .then(new Gain(1, -radians(k, shift, count))),
        0);
  }

  private Gain gain(int k, int count, DoubleFunction<Gain> low, DoubleFunction<Gain> own) {
    Gain gain = own.apply(radians(k, 1L << (level - 1), count));
    for (int earlier = 0; earlier < level - 1; earlier++) {
      gain = gain.then(low.apply(radians(k, 1L << earlier, count)));
    }
    return gain;
  }

  /** How far the frequency kπ/count turns in so many samples, whole turns dropped exactly. */
  private static double radians(int k, long samples, int count) {
    long period = 2L * count;
    return Math.PI * (samples % period * k % period) / count;
  }

  /** Σ taps[n] e^(iωn), by Horner's rule. */
  private static Gain gainOf(double[] taps, double omega) {
    double cosine = Math.cos(omega);
    double sine = Math.sin(omega);
    double real = 0;
    double imaginary = 0;
    for (int n = taps.length - 1; n >= 0; n--) {
      double turned = real * cosine - imaginary * sine;
      imaginary = real * sine + imaginary * cosine;
      real = turned + taps[n];
    }
    return new Gain(Math.hypot(real, imaginary), Math.atan2(imaginary, real));
  }

  /** The whole lag nearest to the centre of the cascade's energy; of two, the greater. */
  private long shift(double[] low, double[] own) {
    int built = Math.min(level, SETTLED_LEVEL);
    double[] taps = {1};
    for (int j = 1; j <= built; j++) {
      taps = convolved(taps, j == built ? own : low, 1 << (j - 1));
    }
    double energy = 0;
    double moment = 0;
    for (int n = 0; n < taps.length; n++) {
      energy += taps[n] * taps[n];
      moment += n * taps[n] * taps[n];
    }
    double stretch = (Math.scalb(1.0, level) - 1) / (Math.scalb(1.0, built) - 1);
    return Math.round(moment / energy * stretch * (1 + 1e-12));
  }

  private static double[] convolved(double[] taps, double[] next, int spacing) {
    double[] result = new double[taps.length + spacing * (next.length - 1)];
    for (int n = 0; n < next.length; n++) {
      for (int i = 0; i < taps.length; i++) {
        result[i + spacing * n] += next[n] * taps[i];
      }
    }
    return result;
  }
}
