package org.spectrace.core.signal;

import java.util.stream.IntStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** The shape of an analysis window. Each is 1 at its centre. */
public enum Taper {
  /** ½ + ½ cos πx. */
  HANN,
  /** 0.54 + 0.46 cos πx. */
  HAMMING,
  /** 0.42 + 0.5 cos πx + 0.08 cos 2πx. */
  BLACKMAN,
  /** Flat over the middle half, with cosine flanks. */
  TUKEY,
  /** A Gaussian cut at three standard deviations. */
  GAUSSIAN,
  /** Flat. */
  BOXCAR;

  /** The weight at x, from 0 at the centre to 1 at either end. */
  public double at(double x) {
    double cosine = Math.cos(Math.PI * x);
    return switch (this) {
      case HANN -> 0.5 + 0.5 * cosine;
      case HAMMING -> 0.54 + 0.46 * cosine;
      // The formula in the cosine alone, which is exactly 0 at the ends.
      case BLACKMAN -> (1 + cosine) * (0.34 + 0.16 * cosine);
      case TUKEY -> Math.abs(x) <= 0.5 ? 1 : 0.5 - 0.5 * Math.cos(2 * Math.PI * x);
      case GAUSSIAN -> Math.exp(-4.5 * x * x);
      case BOXCAR -> 1;
    };
  }

  /** The weights at lags 0 to {@code halfLength}, the window's last sample. */
  public double[] half(int halfLength) {
    return IntStream.rangeClosed(0, halfLength)
        .mapToDouble(lag -> at((double) lag / halfLength))
        .toArray();
  }

  /** The lengths, in ms or m, that a window may have. */
  public static Range lengths(Sampling sampling) {
    return new Range(2 * sampling.interval(), (Limits.WINDOW_SAMPLES - 1) * sampling.interval());
  }

  /**
   * The samples on each side of a window's centre: its length over twice the interval, rounded, a
   * half going to the even number.
   *
   * @param option the window's name in a message
   * @throws InputException if that is none, or more than {@link Limits#WINDOW_SAMPLES} allows
   */
  public static int halfLength(String option, double length, Sampling sampling) {
    double half = Math.rint(length / (2 * sampling.interval()));
    int most = Limits.WINDOW_SAMPLES / 2;
    if (half < 1 || half > most) {
      throw new InputException(
          option
              + " "
              + Numbers.brief(length)
              + " is too "
              + (half < 1 ? "short" : "long")
              + " for data sampled at "
              + Unit.TIME.format(sampling.interval(), sampling.domain())
              + "; give "
              + Numbers.brief(2 * sampling.interval())
              + " to "
              + Unit.TIME.format(2 * most * sampling.interval(), sampling.domain())
              + ".");
    }
    return (int) half;
  }
}
