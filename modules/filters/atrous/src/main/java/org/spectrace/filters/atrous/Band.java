package org.spectrace.filters.atrous;

import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** The two outputs of one level of the bank. */
enum Band {
  /** The upper half of what the level before passed on. */
  DETAIL,
  /** The lower half, which goes on to the next level. */
  APPROXIMATION;

  /** The band at a level, with its nominal limits: "Detail 1, 62.5 to 125 Hz". */
  String title(int level, Sampling sampling) {
    double split = Math.scalb(sampling.nyquist(), -level);
    return this == DETAIL
        ? "Detail "
            + level
            + ", "
            + Numbers.brief(split)
            + " to "
            + Unit.FREQUENCY.format(2 * split, sampling.domain())
        : "Approximation " + level + ", under " + Unit.FREQUENCY.format(split, sampling.domain());
  }
}
