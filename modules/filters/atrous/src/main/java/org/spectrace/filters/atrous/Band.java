package org.spectrace.filters.atrous;

/** The two outputs of one level of the bank. */
enum Band {
  /** The upper half of what the level before passed on. */
  DETAIL,
  /** The lower half, which goes on to the next level. */
  APPROXIMATION;

  /** The band at a level, such as "Detail 1". */
  String title(int level) {
    return (this == DETAIL ? "Detail " : "Approximation ") + level;
  }
}
