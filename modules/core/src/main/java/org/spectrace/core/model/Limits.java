package org.spectrace.core.model;

/** The largest sizes accepted. Anything larger is refused before memory is set aside for it. */
public final class Limits {
  /** Samples in one trace. */
  public static final int SAMPLES = 1_000_000;

  /** Values in one list or range, such as a transform's frequencies. */
  public static final int FREQUENCIES = 4096;

  /** Samples in one analysis window. */
  public static final int WINDOW_SAMPLES = 16_385;

  /** Frequencies times window samples in one transform. */
  public static final int BANK_TAPS = 8_000_000;

  /** Passes of an iterative method. */
  public static final int ITERATIONS = 1000;

  private Limits() {}
}
