package org.spectrace.core.step;

import java.util.Set;
import org.spectrace.core.signal.Kernels;

/**
 * The arrays that a transform fills for a block of samples, as {@code [frequency][sample]}. Each
 * row has room for {@link Kernels#padded} samples, so that kernels may write whole vectors.
 */
public final class PlaneBuffer {
  private final float[][] energy;
  private final float[][] real;
  private final float[][] imaginary;
  private final float[][] realSlope;
  private final float[][] imaginarySlope;

  /** A buffer with the parts that the needs call for; the others have no rows. */
  public PlaneBuffer(int frequencies, int samples, Set<Capability> needs) {
    int length = Kernels.padded(samples);
    int complexRows = needs.isEmpty() ? 0 : frequencies;
    int slopeRows = needs.contains(Capability.PHASE_SLOPE) ? frequencies : 0;
    energy = new float[frequencies][length];
    real = new float[complexRows][length];
    imaginary = new float[complexRows][length];
    realSlope = new float[slopeRows][length];
    imaginarySlope = new float[slopeRows][length];
  }

  /** The energy, always to be filled: |W|² for a linear transform. It may be negative. */
  public float[][] energy() {
    return energy;
  }

  /** The real part of W, with phase referred to the output sample; no rows unless needed. */
  public float[][] real() {
    return real;
  }

  /** The imaginary part of W. */
  public float[][] imaginary() {
    return imaginary;
  }

  /** The real part of ∂W/∂f, per Hz; no rows unless needed. */
  public float[][] realSlope() {
    return realSlope;
  }

  /** The imaginary part of ∂W/∂f. */
  public float[][] imaginarySlope() {
    return imaginarySlope;
  }
}
