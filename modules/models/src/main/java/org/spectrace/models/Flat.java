package org.spectrace.models;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** Flat reflectors, three of them weak enough for noise to hide. */
@ServiceProvider(service = SyntheticModel.class, position = 800)
public final class Flat implements SyntheticModel {
  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 1, 10_000_000).byDefault(100).help("How many traces.");
  private static final Recording RECORDING = new Recording(30, 4);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "flat",
          "Flat Layers",
          "Strong flat reflectors, and weak ones at 900, 1800 and 2700 ms.",
          TRACES);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    Earth earth =
        Earth.line(values.get(TRACES), WeakHorizons.DURATION, trace -> WeakHorizons.loweredBy(0));
    return RECORDING.record(DECLARATION, earth, values);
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
