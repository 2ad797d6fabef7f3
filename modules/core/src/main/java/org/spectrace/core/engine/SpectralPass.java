package org.spectrace.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralWorker;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;
import org.spectrace.core.step.TransformWorker;

/** One pass of a transform, shared by all the spectral attributes of a chain. */
final class SpectralPass {
  /** The most floats that one thread's plane may hold, unless an attribute's reach needs more. */
  private static final int PLANE_BUDGET = 2 << 20;

  /**
   * An attribute that reads the plane.
   *
   * @param channels where its values go among the pass's outputs
   */
  record Reader(String stepId, SpectralPlan plan, List<Integer> channels) {}

  private final String transformId;
  private final TransformPlan transform;
  private final double[] frequencies;
  private final Set<Capability> needs;
  private final List<Reader> readers;
  private final Reach planeReach;
  private final int samples;
  private final int blockLength;

  SpectralPass(
      String transformId, TransformPlan transform, TransformSetup setup, List<Reader> readers) {
    this.transformId = transformId;
    this.transform = transform;
    this.readers = readers;
    frequencies = setup.frequencies();
    needs = setup.needs();
    samples = setup.sampling().count();
    planeReach =
        readers.stream().map(reader -> reader.plan().reach()).reduce(Reach.NONE, Reach::union);
    // Blocks overlap by the attributes' reach, so they are made long against it.
    long overlap = (long) planeReach.above() + planeReach.below();
    long affordable = PLANE_BUDGET / (frequencies.length * (1L + 2L * needs.size()));
    long preferred = Math.max(transform.blockSamples(), 16 * overlap);
    blockLength = (int) Math.min(samples, Math.max(overlap + 1, Math.min(preferred, affordable)));
    double rows = frequencies.length * (1.0 + 2 * needs.size());
    new ThreadMemory(Float.BYTES * rows * Math.min(samples, blockLength + overlap)).check();
  }

  /** The pass as work on traces. */
  TracePlan asPlan() {
    Reach inner = transform.reach();
    return TracePlan.of(
        new Reach(
            sum(inner.above(), planeReach.above()), sum(inner.below(), planeReach.below()), 0),
        Worker::new);
  }

  private int sum(int a, int b) {
    return (int) Math.min(samples, (long) a + b);
  }

  private final class Worker implements TraceWorker {
    private final TransformWorker transformer =
        StepFailure.guarded(transformId, transform::newWorker);
    private final float[] normalised = new float[samples];
    private final PlaneBuffer buffer =
        new PlaneBuffer(
            frequencies.length,
            sum(blockLength, sum(planeReach.above(), planeReach.below())),
            needs);
    private final List<BufferedPlane> planes = new ArrayList<>();
    private final List<SpectralWorker> workers = new ArrayList<>();
    private final List<float[][]> targets = new ArrayList<>();

    Worker() {
      Map<List<Double>, BufferedPlane> shared = new HashMap<>();
      for (Reader reader : readers) {
        double[] rows = reader.plan().frequencies();
        planes.add(
            shared.computeIfAbsent(
                Arrays.stream(rows).boxed().toList(),
                key -> new BufferedPlane(buffer, frequencies, rows)));
        workers.add(StepFailure.guarded(reader.stepId(), reader.plan()::newWorker));
      }
    }

    @Override
    public void compute(Neighbourhood input, Span span, float[][] outputs) {
      if (targets.isEmpty()) {
        // A layer passes the same output arrays on every call.
        readers.forEach(reader -> targets.add(Operation.select(outputs, reader.channels())));
      }
      Span planeSpan = planeReach.around(span, samples);
      Span read = transform.reach().around(planeSpan, samples);
      double scale = Floats.normalise(input.trace(), read.from(), read.to(), normalised);
      transformer.load(normalised, planeSpan);
      for (int from = span.from(); from < span.to(); from += blockLength) {
        Span block = new Span(from, Math.min(span.to(), from + blockLength));
        Span held = planeReach.around(block, samples);
        transformer.compute(held, buffer);
        for (BufferedPlane plane : planes) {
          plane.moveTo(input.index(0, 0), held, scale);
        }
        for (int i = 0; i < readers.size(); i++) {
          try {
            workers.get(i).compute(planes.get(i), block, targets.get(i));
          } catch (Throwable e) {
            throw StepFailure.blame(readers.get(i).stepId(), e);
          }
        }
      }
    }
  }
}
