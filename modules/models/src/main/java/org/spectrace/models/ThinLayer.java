package org.spectrace.models;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** A bed of 1100 m/s between 900 and 1300 m/s, too thin to show its top and base apart. */
@ServiceProvider(service = SyntheticModel.class, position = 320)
public final class ThinLayer implements SyntheticModel {
  private static final double TOP = 100;
  private static final double COVER_VELOCITY = 900;
  private static final double BED_VELOCITY = 1100;
  private static final double FLOOR_VELOCITY = 1300;

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 1, 10_000_000)
          .byDefault(21)
          .help("How many traces, all alike.");
  private static final Parameter<Double> THICKNESS =
      Parameter.decimal("thickness", "Thickness", 0, 10_000)
          .in(Unit.of("m"))
          .byDefault(7.7)
          .help("The bed's thickness; 7.7 m is 14 ms.");
  private static final Recording RECORDING = new Recording(25, 2);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "thin-layer",
          "Thin Layer",
          "A bed of 1100 m/s between 900 and 1300 m/s, from 100 to 114 ms, that shows as one event.",
          TRACES,
          THICKNESS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    double base = TOP + 2000 * values.get(THICKNESS) / BED_VELOCITY;
    List<Reflector> interfaces =
        List.of(
            new Reflector(TOP, Reflector.contrast(COVER_VELOCITY, BED_VELOCITY)),
            new Reflector(base, Reflector.contrast(BED_VELOCITY, FLOOR_VELOCITY)));
    return RECORDING.record(
        DECLARATION, Earth.line(values.get(TRACES), base + TOP, trace -> interfaces), values);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("atrous");
  }
}
