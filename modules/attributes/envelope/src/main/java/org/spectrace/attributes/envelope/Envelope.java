package org.spectrace.attributes.envelope;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Instantaneous;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

/** The magnitude of the analytic trace. */
@ServiceProvider(service = Step.class)
public final class Envelope implements TraceAttribute {
  /** An envelope outlasts its wavelet, so it is cut only where the trace has long died away. */
  private static final double QUIET = 1e-12;

  private static final Declaration DECLARATION =
      Declaration.of("envelope", "Envelope", "Reflection strength, whatever the wavelet's phase.")
          .inCategory("Instantaneous")
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    return Instantaneous.plan(setup, QUIET, Envelope::magnitudes);
  }

  private static void magnitudes(float[] real, float[] imaginary, Span stretch, float[] values) {
    for (int i = stretch.from(); i < stretch.to(); i++) {
      double x = real[i];
      double y = imaginary[i];
      values[i] = Floats.saturated(Math.sqrt(x * x + y * y));
    }
  }
}
