package org.spectrace.core.signal;

/** The hot loops. */
public final class Kernels {
  /** The most samples that a kernel takes in one stride: three vectors of 512 bits. */
  private static final int STRIDE = 48;

  private Kernels() {}

  /** The length that a row of so many samples needs, so that kernels may write whole vectors. */
  public static int padded(int samples) {
    return samples + STRIDE;
  }
}
