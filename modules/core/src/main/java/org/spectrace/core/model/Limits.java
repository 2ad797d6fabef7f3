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

  /** The rest of the heap is for the index, the plans and the collector. */
  private static final double HEAP_SHARE = 0.75;

  private Limits() {}

  /** The bytes of the heap that one computation may fill. */
  public static double memory() {
    return HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  /**
   * Checks that the heap has room for something, before it is made.
   *
   * @param what as in "This chain"
   * @param wayOut as in "ask for fewer outputs"
   * @throws InputException if it has not
   */
  public static void requireMemory(double bytes, String what, String wayOut) {
    if (bytes > memory()) {
      throw new InputException(
          what
              + " needs about "
              + Numbers.rounded(bytes / HEAP_SHARE / 1e6, 2)
              + " MB of memory; "
              + wayOut
              + ", or raise -Xmx in SPECTRACE_JAVA_OPTS.");
    }
  }
}
