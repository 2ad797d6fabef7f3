package org.spectrace.wells.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Overburden;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

/** Random beds at 2000 m/s, so that a depth in m is a time in ms. Only the density varies. */
final class ModelWell {
  static final double TOP = 200;
  static final double FREQUENCY = 30;
  private static final double STEP = 0.25;

  private final double base;
  private final List<double[]> interfaces = new ArrayList<>();
  private final Well well;

  ModelWell(long seed, double length, double meanThickness) {
    Random random = new Random(seed * 7919 + 13);
    base = TOP + length;
    double[] depths = new double[(int) (length / STEP) + 1];
    Arrays.setAll(depths, i -> TOP + i * STEP);
    double[] density = new double[depths.length];
    double bed = 2300;
    int left = 20;
    for (int i = 0; i < depths.length; i++) {
      if (left-- == 0) {
        double next = 2300 * Math.exp(0.04 * random.nextGaussian());
        interfaces.add(new double[] {depths[i] - STEP / 2, (next - bed) / (next + bed)});
        bed = next;
        left = 6 + (int) (-meanThickness / STEP * Math.log(random.nextDouble()));
      }
      density[i] = bed;
    }
    double[] slowness = new double[depths.length];
    Arrays.fill(slowness, 500);
    well =
        new Well(
            "Model",
            new Head.Unknown(),
            0,
            Trajectory.VERTICAL,
            List.of(
                new Log("DT", "us/m", "", depths, slowness),
                new Log("RHOB", "kg/m3", "", depths, density)),
            Map.of(Quantity.SONIC, "DT", Quantity.DENSITY, "RHOB"),
            List.of(),
            List.of(),
            Overburden.USUAL,
            Alignment.NONE);
  }

  Well well() {
    return well;
  }

  /** A Ricker wavelet at a phase, as the sum of cosines cos(ωt + φ) under its spectrum. */
  static double wavelet(double ms, double phase) {
    double sum = 0;
    for (double hertz = 2; hertz < 4 * FREQUENCY; hertz += 2) {
      double square = hertz * hertz / (FREQUENCY * FREQUENCY);
      sum +=
          square
              * Math.exp(-square)
              * Math.cos(2 * Math.PI * hertz * ms / 1000 + Math.toRadians(phase));
    }
    return sum * 8 / (Math.sqrt(Math.PI) * FREQUENCY);
  }

  /** The trace at 4 ms, with each interface at the time that a function gives it. */
  float[] trace(double phase, DoubleUnaryOperator timeOf) {
    double[] table = new double[2401];
    Arrays.setAll(table, i -> wavelet((i - 1200) / 10.0, phase));
    float[] trace = new float[(int) (base + 200) / 4];
    for (double[] boundary : interfaces) {
      for (int i = 0; i < trace.length; i++) {
        int at = 1200 + (int) Math.round(10 * (4.0 * i - timeOf.applyAsDouble(boundary[0])));
        trace[i] += at >= 0 && at < table.length ? (float) (boundary[1] * table[at]) : 0;
      }
    }
    return trace;
  }

  static float[] noisy(float[] trace, double rms, long seed) {
    Random random = new Random(seed * 104_729 + 7);
    float[] noisy = trace.clone();
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] += (float) (rms * random.nextGaussian());
    }
    return noisy;
  }

  static Volume volume(float[] trace) {
    return new MemoryVolume(
        "trace", Sampling.inTime(trace.length, 4), LineGeometry.ofTraces(1), new float[][] {trace});
  }
}
