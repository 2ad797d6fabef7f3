package org.spectrace.core.step;

import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/**
 * Two samples that straddle an output sample, for attributes that compare what is above with what
 * is below.
 *
 * @param above samples up to the first
 * @param below samples down to the second; one more than {@code above} if the gap is odd
 */
public record Gap(int above, int below) {
  /**
   * The whole number of samples nearest to a length in ms or m.
   *
   * @param option what to call the length in a message
   * @throws InputException if that is none, or more than {@link Limits#WINDOW_SAMPLES}
   */
  public static Gap of(String option, double length, Sampling sampling) {
    long samples = Math.round(length / sampling.interval());
    if (samples < 1 || samples > Limits.WINDOW_SAMPLES) {
      throw new InputException(
          option
              + " "
              + Numbers.brief(length)
              + " does not suit the sampling; choose from "
              + Numbers.brief(sampling.interval())
              + " to "
              + Unit.TIME.format(Limits.WINDOW_SAMPLES * sampling.interval(), sampling.domain())
              + ".");
    }
    return new Gap((int) samples / 2, (int) (samples + 1) / 2);
  }

  /** The distance between the two, in samples. */
  public int samples() {
    return above + below;
  }
}
