package org.spectrace.models;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** The flat model's reflectors in a fold with a flat crest and straight flanks. */
@ServiceProvider(service = SyntheticModel.class, position = 810)
public final class Anticline implements SyntheticModel {
  private static final int CREST_TRACES = 30;

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 1, 10_000_000)
          .byDefault(200)
          .help("How many traces. The middle 30 are the flat crest.");
  private static final Parameter<Double> DIP =
      Parameter.decimal("dip", "Dip", 0, 100)
          .in(Unit.TIME)
          .byDefault(3.0)
          .help("How much the flanks fall from one trace to the next.");
  private static final Recording RECORDING = new Recording(30, 4);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "anticline",
          "Anticline",
          "Strong folded reflectors, and weak ones with their crests at 900, 1800 and 2700 ms.",
          TRACES,
          DIP);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    int traces = values.get(TRACES);
    double dip = values.get(DIP);
    Earth earth =
        Earth.line(
            traces,
            WeakHorizons.DURATION,
            trace -> WeakHorizons.loweredBy(dip * fall(Math.abs(trace - (traces - 1) / 2.0))));
    return RECORDING.record(DECLARATION, earth, values);
  }

  /** The fall at a unit dip, so many traces from the axis. */
  private static double fall(double fromAxis) {
    return Math.max(0, fromAxis - (CREST_TRACES - 1) / 2.0);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("pca");
  }

  @Override
  public Map<String, String> exampleOptions() {
    return WeakHorizons.EXAMPLE_OPTIONS;
  }
}
