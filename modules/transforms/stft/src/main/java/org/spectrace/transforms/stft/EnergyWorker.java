package org.spectrace.transforms.stft;

import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FourierEnergy;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.TransformWorker;

/** The transform on one thread, where no attribute needs its phase. */
final class EnergyWorker implements TransformWorker {
  private final FourierEnergy.Worker filters;
  private float[] trace = {};

  EnergyWorker(FourierEnergy.Worker filters) {
    this.filters = filters;
  }

  @Override
  public void load(float[] next, Span span) {
    trace = next;
  }

  @Override
  public void compute(Span block, PlaneBuffer plane) {
    filters.apply(trace, block, plane.energy());
  }
}
