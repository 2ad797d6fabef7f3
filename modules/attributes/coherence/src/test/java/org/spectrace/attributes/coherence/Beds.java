package org.spectrace.attributes.coherence;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Signals;

/** Random reflectors under a 30 Hz Ricker wavelet, with white noise. */
final class Beds {
  static final int COLUMNS = 24;

  private Beds() {}

  /**
   * One second of beds, on a line if there is one row.
   *
   * @param delay in ms, by row and column
   * @param noise its rms over the signal's
   */
  static Volume of(int rows, double interval, DoubleBinaryOperator delay, double noise) {
    Random random = new Random(1);
    double[] times = random.doubles(250, -500, 1500).toArray();
    double[] strengths = random.doubles(times.length, -1, 1).toArray();
    int samples = (int) (1000 / interval);
    float[][] traces = new float[rows * COLUMNS][];
    for (int trace = 0; trace < traces.length; trace++) {
      double late = delay.applyAsDouble(trace / COLUMNS, trace % COLUMNS);
      float[] signal =
          Signals.of(
              samples,
              interval,
              time -> {
                double sum = 0;
                for (int k = 0; k < times.length; k++) {
                  sum += strengths[k] * Signals.ricker(30, time - late - times[k]);
                }
                return sum;
              });
      traces[trace] = noisy(signal, noise, trace);
    }
    return volumeOf(rows, interval, traces);
  }

  static float[] noisy(float[] signal, double noise, long seed) {
    int samples = signal.length;
    double power = IntStream.range(0, samples).mapToDouble(i -> signal[i] * signal[i]).sum();
    return Signals.mix(1, signal, noise * Math.sqrt(power / samples), Signals.noise(samples, seed));
  }

  static Volume volumeOf(int rows, double interval, float[][] traces) {
    if (rows == 1) {
      return MemoryVolume.line(interval, traces);
    }
    int columns = traces.length / rows;
    return new MemoryVolume(
        "cube",
        Sampling.inTime(traces[0].length, interval),
        new CubeGeometry(
            IntStream.range(0, traces.length).map(trace -> trace / columns).toArray(),
            IntStream.range(0, traces.length).map(trace -> trace % columns).toArray(),
            Positions.UNKNOWN),
        traces);
  }

  static float[][] tracesOf(Volume volume) {
    float[][] traces = new float[volume.geometry().traceCount()][volume.sampling().count()];
    for (int trace = 0; trace < traces.length; trace++) {
      volume.read(trace, volume.sampling().all(), traces[trace]);
    }
    return traces;
  }

  /** The values of some traces in ascending order, without a tenth of the samples at each end. */
  static double[] sorted(float[]... traces) {
    return Arrays.stream(traces)
        .flatMapToDouble(
            trace ->
                IntStream.range(trace.length / 10, trace.length * 9 / 10)
                    .mapToDouble(i -> trace[i]))
        .sorted()
        .toArray();
  }

  static double mean(float[]... traces) {
    return Arrays.stream(sorted(traces)).average().orElseThrow();
  }
}
