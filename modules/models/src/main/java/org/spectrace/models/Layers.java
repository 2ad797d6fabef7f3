package org.spectrace.models;

import java.util.List;
import java.util.stream.DoubleStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** The layered model of Arasteh and Javaherian: four equal interfaces around three thin beds. */
@ServiceProvider(service = SyntheticModel.class, position = 200)
public final class Layers implements SyntheticModel {
  private static final double TOP = 100;
  private static final double STRENGTH = 0.1;

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 1, 10_000_000)
          .byDefault(21)
          .help("How many traces, all alike.");
  private static final Recording RECORDING = new Recording(30, 1);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "layers",
          "Layers",
          "Beds of 12, 48 and 24 ms between equal interfaces at 100, 112, 160 and 184 ms.",
          TRACES);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    List<Reflector> interfaces =
        DoubleStream.of(0, 12, 12 + 48, 12 + 48 + 24)
            .mapToObj(below -> new Reflector(TOP + below, STRENGTH))
            .toList();
    return RECORDING.record(
        DECLARATION, Earth.line(values.get(TRACES), 300, trace -> interfaces), values);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("stft --window 64 --taper boxcar --freqs 5:80:1 peak-frequency");
  }
}
