package org.spectrace.attributes.thickness;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** Traces of one bed, 2 ms apart, and the places of the step's outputs. */
final class Beds {
  static final int THICKNESS = 0;
  static final int VERDICT = 1;
  static final int UNCERTAINTY = 2;
  static final int MISFIT = 3;
  static final int TOP = 4;
  static final int BASE = 5;
  static final int METRES = 6;
  static final DoubleUnaryOperator RICKER = time -> Signals.ricker(30, time);

  private Beds() {}

  /** A top of strength 1, and a base. Times are in ms. */
  static float[] bed(DoubleUnaryOperator wavelet, double top, double thickness, double base) {
    return Signals.of(
        150,
        2,
        time ->
            wavelet.applyAsDouble(time - top)
                + base * wavelet.applyAsDouble(time - top - thickness));
  }

  /** With white noise 20 dB under the trace's peak. */
  static float[] noisy(float[] trace, long seed) {
    return Signals.mix(
        1, trace, 0.1 * Floats.peak(trace, 0, trace.length), Signals.noise(trace.length, seed));
  }

  /** As {@code [output][trace]}. */
  static double[][] along(Volume volume, String options, IntToDoubleFunction picks) {
    Horizon horizon = Horizon.of("picks", volume.geometry(), picks::applyAsDouble);
    HorizonAnalysis analysis =
        HorizonAnalysis.plan(
            volume, Chain.parse("thickness " + options), Runs.steps(), Extraction.on(horizon));
    HorizonMap map = analysis.compute(Execution.allCores());
    double[][] values = new double[analysis.outputs().size()][volume.geometry().traceCount()];
    IntStream.range(0, values.length)
        .forEach(k -> Arrays.setAll(values[k], trace -> map.value(k, trace)));
    return values;
  }

  static double medianError(double[] values, double truth) {
    return Arrays.stream(values)
        .map(value -> Math.abs(value - truth))
        .sorted()
        .toArray()[values.length / 2];
  }
}
