package org.spectrace.core.parameter;

import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

/**
 * What a default may depend on.
 *
 * @param sampling the input's sampling
 * @param cube whether the input is 3D
 */
public record DataShape(Sampling sampling, boolean cube) {
  /** A line at 4 ms: the data for which help text quotes defaults. */
  public static final DataShape TYPICAL = new DataShape(Sampling.inTime(1501, 4), false);

  /** The shape of a volume. */
  public static DataShape of(Volume volume) {
    return new DataShape(volume.sampling(), volume.geometry() instanceof CubeGeometry);
  }

  /** A duration that suits data sampled at 1 to 4 ms, scaled for finer or coarser data. */
  public double time(double usualMs) {
    return tidy(usualMs * stretch());
  }

  /** A frequency that suits data sampled at 1 to 4 ms, scaled for finer or coarser data. */
  public double frequency(double usualHz) {
    return tidy(usualHz / stretch());
  }

  /** A power of two, so that scaled defaults stay round numbers. */
  private double stretch() {
    double stretch = 1;
    while (sampling.interval() > 4 * stretch) {
      stretch *= 2;
    }
    while (sampling.interval() < stretch) {
      stretch /= 2;
    }
    return stretch;
  }

  private static double tidy(double value) {
    return Double.parseDouble(Numbers.rounded(value, 9));
  }
}
