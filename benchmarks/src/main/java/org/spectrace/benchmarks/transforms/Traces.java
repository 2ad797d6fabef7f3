package org.spectrace.benchmarks.transforms;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Ricker;

/** The traces that transforms are compared on. Times are in ms. */
final class Traces {
  static final double INTERVAL = 2;

  /** The peak frequency of a reflection, in Hz. */
  static final double WAVELET = 30;

  private Traces() {}

  static float[] of(double length, DoubleUnaryOperator atTime) {
    float[] trace = new float[sample(length) + 1];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) atTime.applyAsDouble(i * INTERVAL);
    }
    return trace;
  }

  static int sample(double time) {
    return (int) Math.round(time / INTERVAL);
  }

  static double reflection(double time) {
    double periods = WAVELET * time / 1000;
    return Math.abs(periods) > Ricker.REACH_PERIODS ? 0 : Ricker.at(periods);
  }

  static double tone(double frequency, double time) {
    return Math.cos(2 * Math.PI * frequency * time / 1000);
  }

  /** A trace like field data at 4 ms: 1000 random reflection coefficients under the wavelet. */
  static float[] crowded(Random random) {
    double[] coefficients = random.doubles(1000).map(unused -> random.nextGaussian()).toArray();
    float[] trace = new float[coefficients.length];
    for (int i = 0; i < trace.length; i++) {
      for (int k = Math.max(0, i - 12); k < Math.min(trace.length, i + 13); k++) {
        trace[i] += (float) (coefficients[k] * reflection(4.0 * (i - k)));
      }
    }
    return trace;
  }

  /** A trace's amplitude as {@code [frequency][sample]}. */
  static float[][] plane(String transform, String frequencies, float[] trace) {
    Volume line = MemoryVolume.line(INTERVAL, trace);
    Chain chain = Chain.parse(transform + " amplitude --at " + frequencies);
    float[][][] rows = Analysis.plan(line, chain).compute(Request.all(line), Execution.allCores());
    float[][] plane = new float[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      plane[row] = rows[row][0];
    }
    return plane;
  }
}
