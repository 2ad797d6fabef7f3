package org.spectrace.core.step;

import java.util.function.DoubleFunction;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Taps;

/** Plans any transform that is one complex filter for each frequency. */
public final class LinearTransform {
  private static final float[][] NO_ROWS = {};

  private LinearTransform() {}

  /**
   * A plan with phase and phase slope, on the vector path.
   *
   * @param filter the taps at a frequency
   * @param derivative their derivative by frequency, per Hz; asked for only if an attribute needs
   *     it
   */
  public static TransformPlan plan(
      TransformSetup setup, DoubleFunction<Taps> filter, DoubleFunction<Taps> derivative) {
    double[] frequencies = setup.frequencies();
    int slopeRows = setup.needs().contains(Capability.PHASE_SLOPE) ? frequencies.length : 0;
    FilterBank values = new FilterBank(frequencies.length, row -> filter.apply(frequencies[row]));
    FilterBank slopes = new FilterBank(slopeRows, row -> derivative.apply(frequencies[row]));
    return TransformPlan.of(
        Reach.samples(Math.max(values.reach(), slopes.reach())),
        () -> new Worker(values.newWorker(), slopes.newWorker()));
  }

  private static final class Worker implements TransformWorker {
    private final FilterBank.Worker values;
    private final FilterBank.Worker slopes;
    private float[] trace = {};

    Worker(FilterBank.Worker values, FilterBank.Worker slopes) {
      this.values = values;
      this.slopes = slopes;
    }

    @Override
    public void load(float[] next, Span span) {
      trace = next;
    }

    @Override
    public void compute(Span block, PlaneBuffer plane) {
      values.apply(trace, block, plane.energy(), plane.real(), plane.imaginary());
      if (plane.realSlope().length > 0) {
        slopes.apply(trace, block, NO_ROWS, plane.realSlope(), plane.imaginarySlope());
      }
    }
  }
}
