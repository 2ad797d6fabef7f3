package org.spectrace.attributes.qfactor;

import java.util.Arrays;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralWorker;

/**
 * Q from the spectra on the samples nearest to two horizons, given throughout the interval between.
 */
record OnHorizons(QEstimator estimator, Surroundings surroundings, Layer layer, Sampling sampling)
    implements SpectralWorker {
  /** How far a sample of the interval can be from either horizon's. */
  static int reach(Layer layer, Sampling sampling) {
    double thickest =
        layer.top().picked().filter(layer::has).mapToDouble(layer::thickness).max().orElse(0);
    return (int) Math.min(sampling.count(), thickest / sampling.interval() + 2);
  }

  @Override
  public void compute(Plane plane, Span span, float[][] outputs) {
    int trace = plane.traceIndex();
    Span held = plane.span();
    long above = Math.round(sampling.indexOf(layer.top().time(trace)));
    long below = Math.round(sampling.indexOf(layer.base().time(trace)));
    boolean measurable =
        layer.has(trace) && above >= held.from() && below > above && below < held.to();
    if (measurable) {
      estimator.estimate(plane, surroundings, (int) above, (int) below, layer.thickness(trace));
    }
    Arrays.fill(outputs[0], span.from(), span.to(), measurable ? (float) estimator.q() : 0);
    Arrays.fill(outputs[1], span.from(), span.to(), measurable ? (float) estimator.fit() : 0);
  }
}
