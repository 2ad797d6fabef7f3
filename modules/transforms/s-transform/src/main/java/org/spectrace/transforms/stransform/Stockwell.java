package org.spectrace.transforms.stransform;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.StockwellFilters;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.LinearTransform;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/**
 * W(f,t) = (2fΔt/k√2π) Σ d(t + τ) e^(−(fτ/k)²/2) e^(−i2πfτ), over τ = nΔt. That is Stockwell's
 * transform times 2e^(i2πft), so that a unit cosine reads 1 with its phase at the output sample.
 */
@ServiceProvider(service = Step.class, position = 500)
public final class Stockwell implements Transform {
  static final Parameter<Double> PERIODS =
      Parameter.decimal("k", "Window factor", 0.3, 100)
          .byDefault(1.0)
          .help(
              "The window's standard deviation in periods; 1 is Stockwell's. A larger one is sharper in frequency, a smaller one in time.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "s-transform",
              "S-Transform",
              "The spectrum of a Gaussian window that shortens as the frequency rises.")
          .inCategory("Transforms")
          .withParameters(PERIODS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    StockwellFilters filters = new StockwellFilters(setup.get(PERIODS), setup.sampling());
    return LinearTransform.plan(setup, filters::taps, filters::derivative);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.PHASE, Capability.PHASE_SLOPE);
  }

  @Override
  public Resolution resolution(Setup setup, double frequency) {
    return frequency == 0
        ? Resolution.SHARP
        : Resolution.ofGaussian(1000 * setup.get(PERIODS) / frequency);
  }
}
