package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;

/** Traces in memory with a horizon, and the true thickness in ms of the channels planted so far. */
record Survey(
    Sampling sampling, Geometry geometry, float[][] traces, double[] top, double[] truth) {
  /** A public file, with a flat horizon at time 0. */
  static Survey read(String file) {
    try (Volume volume = Volumes.open(PublicData.file(file))) {
      int count = volume.geometry().traceCount();
      float[][] traces = new float[count][volume.sampling().count()];
      for (int trace = 0; trace < count; trace++) {
        volume.read(trace, volume.sampling().all(), traces[trace]);
      }
      return new Survey(
          volume.sampling(), volume.geometry(), traces, new double[count], new double[count]);
    }
  }

  /** The same random beds on every trace, 400 ms at 4 ms, with a horizon at 200 ms. */
  static Survey layerCake(Geometry geometry) {
    Random random = new Random(3);
    float[] beds = new float[100];
    for (int bed = 0; bed < 60; bed++) {
      double time = random.nextDouble(400);
      double strength = 0.3 * random.nextGaussian();
      for (int i = 0; i < beds.length; i++) {
        beds[i] += (float) (strength * ricker(4 * i - time, 30));
      }
    }
    int count = geometry.traceCount();
    float[][] traces =
        IntStream.range(0, count).mapToObj(trace -> beds.clone()).toArray(float[][]::new);
    return new Survey(
            Sampling.inTime(beds.length, 4), geometry, traces, new double[count], new double[count])
        .along(trace -> 200);
  }

  Survey along(IntToDoubleFunction time) {
    return new Survey(
        sampling,
        geometry,
        traces,
        IntStream.range(0, top.length).mapToDouble(time).toArray(),
        truth);
  }

  Survey part(int from, int count) {
    return new Survey(
        sampling,
        LineGeometry.ofTraces(count),
        Arrays.copyOfRange(traces, from, from + count),
        new double[count],
        new double[count]);
  }

  /** Adds c·[w(t − h) − w(t − h − T)]. */
  Survey planted(IntToDoubleFunction thickness, IntToDoubleFunction contrast, double frequency) {
    double[] planted =
        IntStream.range(0, top.length)
            .mapToDouble(trace -> Math.max(0, thickness.applyAsDouble(trace)))
            .toArray();
    float[][] sums = Arrays.stream(traces).map(float[]::clone).toArray(float[][]::new);
    for (int trace = 0; trace < sums.length; trace++) {
      for (int i = 0; i < sampling.count() && planted[trace] > 0; i++) {
        double below = sampling.timeAt(i) - top[trace];
        double body = ricker(below, frequency) - ricker(below - planted[trace], frequency);
        sums[trace][i] += (float) (contrast.applyAsDouble(trace) * body);
      }
    }
    return new Survey(sampling, geometry, sums, top, planted);
  }

  /** Within 50 ms of the horizon. */
  double rms() {
    return Math.sqrt(
        IntStream.range(0, top.length)
            .mapToDouble(
                trace ->
                    IntStream.range(
                            sampling.nearest(top[trace] - 50), sampling.nearest(top[trace] + 50))
                        .mapToDouble(i -> Math.pow(traces[trace][i], 2))
                        .average()
                        .orElseThrow())
            .average()
            .orElseThrow());
  }

  HorizonMap run(int threads, String... options) {
    StepCall call = StepCall.of(ChannelThickness.ID);
    for (int i = 0; i < options.length; i += 2) {
      call = call.with(options[i], options[i + 1]);
    }
    return HorizonAnalysis.plan(
            new MemoryVolume("survey", sampling, geometry, traces),
            new Chain(List.of(call)),
            Steps.of(new ChannelThickness()),
            Extraction.on(new Horizon("top", geometry, top)))
        .compute(new Execution(threads, Execution.allCores().progress()));
  }

  HorizonMap map(double frequency) {
    return run(2, "ricker", String.valueOf(frequency));
  }

  private static double ricker(double ms, double frequency) {
    double square = Math.pow(Math.PI * frequency * ms / 1000, 2);
    return (1 - 2 * square) * Math.exp(-square);
  }
}
