package org.spectrace.models;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** A bed alone, with a trace for each time thickness: the case that has a formula. */
@ServiceProvider(service = SyntheticModel.class, position = 150)
public final class TwoInterfaces implements SyntheticModel {
  private static final double TOP_TIME = 100;

  private static final Parameter<Double> TOP =
      Parameter.decimal("top", "Top", -1, 1)
          .byDefault(0.1)
          .help("The reflection coefficient of the top.");
  private static final Parameter<Double> BASE =
      Parameter.decimal("base", "Base", -1, 1)
          .byDefault(-0.1)
          .help("The reflection coefficient of the base.");
  private static final Parameter<Series> THICKNESS =
      Parameter.series("thickness", "Thickness", 0, 10_000)
          .in(Unit.TIME)
          .byDefault(Series.range(2, 40, 0.5))
          .help("The time from top to base, one trace for each.");
  private static final Recording RECORDING = new Recording(30, 2);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "two-interfaces",
          "Two Interfaces",
          "One bed, its top at 100 ms, at a series of time thicknesses.",
          TOP,
          BASE,
          THICKNESS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    double[] thicknesses = values.get(THICKNESS).values();
    Reflector top = new Reflector(TOP_TIME, values.get(TOP));
    double base = values.get(BASE);
    Earth earth =
        Earth.line(
            thicknesses.length,
            2 * TOP_TIME + values.get(THICKNESS).last(),
            trace -> List.of(top, new Reflector(TOP_TIME + thicknesses[trace], base)));
    return RECORDING.record(DECLARATION, earth, values);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("thin-bed-class --limits 10,18 --stages");
  }
}
