package org.spectrace.core.step;

/**
 * The blur of a transform: standard deviations of its amplitude response, taken as Gaussian.
 *
 * @param time in ms, of the response to a spike
 * @param frequency in Hz, of the response to a tone
 */
public record Resolution(double time, double frequency) {
  /** No blur, or none that is known. */
  public static final Resolution SHARP = new Resolution(0, 0);

  /** The blur of a Gaussian window with a standard deviation of {@code sigma} ms. */
  public static Resolution ofGaussian(double sigma) {
    return new Resolution(sigma, 1000 / (2 * Math.PI * sigma));
  }
}
