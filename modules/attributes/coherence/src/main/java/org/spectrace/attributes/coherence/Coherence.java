package org.spectrace.attributes.coherence;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TracePlan;

/**
 * Over a small window that follows the dip, C(m,n) = Σ Re(uₘ ūₙ) for analytic traces u. Coherence
 * is C's largest eigenvalue over its trace. After a transform, the sum also runs over its bands.
 */
@ServiceProvider(service = Step.class)
public final class Coherence implements DualAttribute {
  static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(40))
          .limitedFor(data -> new Range(0, Window.MOST_SAMPLES * data.sampling().interval()))
          .help("Height of the window. A short one suits channels, a long one steep faults.");

  static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 3, 7)
          .byDefault(3)
          .help(
              "Width of the window, in both directions on a cube: 3, 5 or 7. A wider one is calmer in noise, and blurs edges.");

  static final Parameter<Double> MAX_DIP =
      Parameter.decimal("max-dip", "Greatest dip", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(12))
          .limitedFor(data -> new Range(0, Window.MOST_LAGS * data.sampling().interval()))
          .help("The steepest dip to follow, from one trace to the next; 0 keeps the window flat.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "coherence",
              "Coherence",
              "How alike neighbouring traces are along the dip: 1 on continuous beds, and less at faults and channel edges.")
          .inCategory("Channels")
          .withParameters(WINDOW, TRACES, MAX_DIP)
          .withOutput(Unit.NONE, Output.Scale.LEVEL)
          .withEnds("Edge", "Continuous");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.PHASE);
  }

  @Override
  public boolean marksEdges() {
    return true;
  }

  @Override
  public Broadband planBroadband(Setup setup) {
    Window window = Window.of(setup, 1);
    return new Broadband(
        TracePlan.of(Reach.WHOLE_TRACE, Bands.analytic(setup.sampling().count())),
        new SpectralPlan.SecondPass(window.channels(), acrossTraces(window)));
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    double[] frequencies = Bands.choose(setup);
    Window window = Window.of(setup, frequencies.length);
    return SpectralPlan.of(frequencies, () -> Bands::copy)
        .thenAcrossTraces(window.channels(), acrossTraces(window));
  }

  private static TracePlan acrossTraces(Window window) {
    return TracePlan.of(window.reach(), () -> new CoherenceWorker(window));
  }
}
