package org.spectrace.suite;

import java.util.Locale;

/** A count of the traces on which a step vouches for its answer, and of those where it is right. */
final class Claims {
  private int traces;
  private int made;
  private int right;

  void add(boolean claimed, boolean isRight) {
    traces++;
    made += claimed ? 1 : 0;
    right += claimed && isRight ? 1 : 0;
  }

  /** The share of the traces with a claim. */
  double madeShare() {
    return (double) made / traces;
  }

  /** The share of the claims that are right; 1 if none is made. */
  double rightShare() {
    return made == 0 ? 1 : (double) right / made;
  }

  /** The share of the traces with a wrong claim. */
  double wrongShare() {
    return (double) (made - right) / traces;
  }

  /** Prints the counts, which the manual quotes. */
  Claims reported(String title) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d claims on %d traces (%.1f%%), %d right (%.1f%%)%n",
        title,
        made,
        traces,
        100 * madeShare(),
        right,
        100 * rightShare());
    return this;
  }
}
