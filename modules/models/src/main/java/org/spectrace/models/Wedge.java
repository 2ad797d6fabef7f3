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

/**
 * A bed of 2100 m/s under 2000 m/s that thickens evenly along the line. At 25 Hz it tunes at 21 m.
 */
@ServiceProvider(service = SyntheticModel.class, position = 300)
public final class Wedge implements SyntheticModel {
  private static final double TOP = 100;
  private static final double COVER_VELOCITY = 2000;
  private static final double BED_VELOCITY = 2100;
  private static final double FASTER_FLOOR_VELOCITY = 2200;

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 2, 10_000_000)
          .byDefault(85)
          .help("How many traces. The bed is absent from the first.");
  private static final Parameter<Double> THICKNESS =
      Parameter.decimal("thickness", "Thickness", 0, 10_000)
          .in(Unit.of("m"))
          .byDefault(84.0)
          .help("The bed's thickness on the last trace.");
  private static final Parameter<Polarity> POLARITY =
      Parameter.choice("polarity", "Polarity", Polarity.class)
          .byDefault(Polarity.LIKE)
          .help(
              "The signs of top and base: like over a floor of 2200 m/s, opposite over 2000 m/s.");
  private static final Recording RECORDING = new Recording(25, 2);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "wedge",
          "Wedge",
          "A bed of 2100 m/s, its top at 100 ms, that thickens from 0 to 84 m.",
          TRACES,
          THICKNESS,
          POLARITY);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    int traces = values.get(TRACES);
    double thickest = 2000 * values.get(THICKNESS) / BED_VELOCITY;
    double floor = values.get(POLARITY) == Polarity.LIKE ? FASTER_FLOOR_VELOCITY : COVER_VELOCITY;
    Reflector top = new Reflector(TOP, Reflector.contrast(COVER_VELOCITY, BED_VELOCITY));
    double base = Reflector.contrast(BED_VELOCITY, floor);
    Earth earth =
        Earth.line(
            traces,
            TOP + thickest + 120,
            trace -> List.of(top, new Reflector(TOP + thickest * trace / (traces - 1), base)));
    return RECORDING.record(DECLARATION, earth, values);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("atrous instantaneous-phase");
  }
}
