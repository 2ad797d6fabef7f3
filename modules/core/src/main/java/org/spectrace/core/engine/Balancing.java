package org.spectrace.core.engine;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.MirroredFilter;
import org.spectrace.core.signal.SmoothSpectrum;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformWorker;

/**
 * Spectral balancing: one zero-phase filter for the whole survey, before the transform, under which
 * a lone reflection has a flat spectrum. Since it comes first, it serves quadratic transforms too,
 * and no window blurs the wavelet before it is taken out.
 */
@SuppressWarnings("deprecation") // SmoothSpectrum is deprecated for authors only.
final class Balancing {
  private static final int SURVEY_TRACES = 256;

  /** Percent of the peak power. Recipes leave it out, so it never changes. */
  private static final double USUAL_PREWHITENING = 0.2;

  /** Where only taps below this share of the largest reach a live sample, a gap stays silent. */
  private static final double FAINT_TAP = 0.01;

  private Balancing() {}

  /** A transform's plan, balanced if its options ask for that. */
  static TransformPlan around(TransformPlan plan, Transform transform, Setup setup) {
    if (!setup.get(Transform.BALANCE)) {
      if (setup.find(Transform.PREWHITENING).isPresent()) {
        setup.warn(Transform.PREWHITENING + " has no effect without " + Transform.BALANCE + ".");
      }
      return plan;
    }
    int samples = setup.sampling().count();
    double[] gains = gains(transform, setup);
    MirroredFilter filter =
        new MirroredFilter(samples, k -> new MirroredFilter.Gain(gains[k], 0), FAINT_TAP);
    Reach inner = plan.reach();
    return TransformPlan.of(
            Reach.WHOLE_TRACE,
            () -> new Worker(filter.newWorker(), plan.newWorker(), inner, new float[samples]))
        .inBlocksOf(plan.blockSamples());
  }

  /** The gain at k/samples of Nyquist, which is 1 where the spectrum is strongest. */
  private static double[] gains(Transform transform, Setup setup) {
    Sampling sampling = setup.sampling();
    SmoothSpectrum spectrum = SmoothSpectrum.of(sampling, setup.surveyTraces(SURVEY_TRACES));
    double step = sampling.nyquist() / sampling.count();
    double[] power = new double[sampling.count() + 1];
    for (int k = 0; k < power.length; k++) {
      double frequency = Math.max(0.5, k) * step;
      // A transform that reads a unit cosine as 1 reads a spike in inverse to its window's length.
      double window = transform.resolution(setup, frequency).time();
      power[k] = spectrum.power(frequency) / (window > 0 ? window * window : 1);
    }
    double peak = Arrays.stream(power).max().orElseThrow();
    double level = setup.find(Transform.PREWHITENING).orElse(USUAL_PREWHITENING) / 100;
    // A soft maximum of the power and the level. Their plain sum would tilt the band's outer parts.
    return Arrays.stream(power)
        .map(
            p ->
                Math.pow(
                    (1 + Math.pow(level, 4)) / (Math.pow(p / peak, 4) + Math.pow(level, 4)), 0.125))
        .toArray();
  }

  private static final class Worker implements TransformWorker {
    private final MirroredFilter.Worker filter;
    private final TransformWorker transformer;
    private final Reach reach;
    private final float[] balanced;

    /** Where the transform reaches the live part of the trace. The filter's tails go further. */
    private Span heard = new Span(0, 0);

    Worker(
        MirroredFilter.Worker filter, TransformWorker transformer, Reach reach, float[] balanced) {
      this.filter = filter;
      this.transformer = transformer;
      this.reach = reach;
      this.balanced = balanced;
    }

    @Override
    public void load(float[] trace, Span span) {
      filter.apply(trace, reach.around(span, balanced.length), balanced);
      int first = 0;
      int end = trace.length;
      while (first < end && trace[first] == 0) {
        first++;
      }
      while (end > first && trace[end - 1] == 0) {
        end--;
      }
      heard =
          new Span(first, end)
              .widened(/* above= */ reach.below(), /* below= */ reach.above(), trace.length);
      transformer.load(balanced, span);
    }

    @Override
    public void compute(Span block, PlaneBuffer plane) {
      transformer.compute(block, plane);
      int from = Math.min(block.length(), Math.max(0, heard.from() - block.from()));
      int to = Math.min(block.length(), Math.max(0, heard.to() - block.from()));
      for (float[][] part : List.of(plane.energy(), plane.real(), plane.imaginary())) {
        for (float[] row : part) {
          Arrays.fill(row, 0, from, 0);
          Arrays.fill(row, to, block.length(), 0);
        }
      }
    }
  }
}
