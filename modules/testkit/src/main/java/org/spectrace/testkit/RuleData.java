package org.spectrace.testkit;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;

/** The volumes that the rules are tried on. */
final class RuleData {
  static final double INTERVAL = 4;
  static final int TRACES = 5;

  private RuleData() {}

  static float[][][] run(Analysis analysis) {
    return analysis.compute(Request.all(analysis.volume()), Execution.allCores());
  }

  /** Noise that neighbouring traces largely share, as they share reflections. */
  static float[] signal(int count, long seed, int trace) {
    return Signals.mix(1, Signals.noise(count, seed), 0.4, Signals.noise(count, seed + 1 + trace));
  }

  static float[] embedded(float[] signal, int from, int count) {
    float[] trace = new float[count];
    System.arraycopy(signal, 0, trace, from, signal.length);
    return trace;
  }

  static float[] times(double factor, float[] trace) {
    return Signals.mix(factor, trace, 0, trace);
  }

  static Volume line(IntFunction<float[]> traces) {
    return MemoryVolume.line(
        INTERVAL, IntStream.range(0, TRACES).mapToObj(traces).toArray(float[][]::new));
  }

  /** In crossline order, with line steps and holes, and wider than one of the engine's tiles. */
  static Volume cubeWithHoles(int count) {
    int[] cells = IntStream.range(0, 3 * 36).filter(cell -> cell % 7 != 3).toArray();
    Geometry geometry =
        new CubeGeometry(
            Arrays.stream(cells).map(cell -> 10 + 2 * (cell % 3)).toArray(),
            Arrays.stream(cells).map(cell -> 500 - 4 * (cell / 3)).toArray(),
            Positions.UNKNOWN);
    float[][] traces =
        Arrays.stream(cells).mapToObj(cell -> signal(count, 7, cell)).toArray(float[][]::new);
    return new MemoryVolume("cube", Sampling.inTime(count, INTERVAL), geometry, traces);
  }

  static double peak(float[][] traces) {
    return Arrays.stream(traces)
        .mapToDouble(trace -> Floats.peak(trace, 0, trace.length))
        .max()
        .orElseThrow();
  }
}
