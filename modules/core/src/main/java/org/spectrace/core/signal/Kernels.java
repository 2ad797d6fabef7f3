package org.spectrace.core.signal;

/** The hot loops, on the Vector API where the runtime has it and in plain Java elsewhere. */
public final class Kernels {
  /** The most samples that a kernel takes in one stride: four vectors of 512 bits. */
  static final int STRIDE = 64;

  static final Loops LOOPS = choose();

  private Kernels() {}

  /** The length that a row of so many samples needs, so that kernels may write whole vectors. */
  public static int padded(int samples) {
    return samples + STRIDE;
  }

  /**
   * Whether the Vector API is in use. A program that embeds the engine gets it with {@code
   * --add-modules jdk.incubator.vector}; {@code -Dspectrace.vector=false} turns it off.
   */
  public static boolean vectorised() {
    return !(LOOPS instanceof PlainLoops);
  }

  /**
   * The floats in a vector, or 1 without the Vector API. A result's last digit can depend on it.
   */
  public static int lanes() {
    return vectorised() ? VectorLoops.width() : 1;
  }

  private static Loops choose() {
    try {
      boolean wanted = Boolean.parseBoolean(System.getProperty("spectrace.vector", "true"));
      return wanted && VectorLoops.worthwhile() ? new VectorLoops() : new PlainLoops();
    } catch (LinkageError moduleAbsent) {
      return new PlainLoops();
    }
  }
}
