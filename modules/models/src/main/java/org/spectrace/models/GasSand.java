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
 * A sand in shale of Q = 150, between two marker beds. The sand's Q falls from 30 at the ends of
 * the line to 5 in the middle. Nothing else changes, so whatever differs between traces is
 * absorption.
 */
@ServiceProvider(service = SyntheticModel.class, position = 500)
public final class GasSand implements SyntheticModel {
  private static final double UPPER_MARKER = 100;
  private static final double MID_SAND = 250;
  private static final double LOWER_MARKER = 400;
  private static final double DURATION = 500;
  private static final double MARKER_STRENGTH = 0.1;
  private static final double SHALE_VELOCITY = 2400;
  private static final double SAND_VELOCITY = 2000;
  private static final double SHALE_Q = 150;
  private static final double BRINE_Q = 30;
  private static final double GAS_Q = 5;

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 3, 10_000_000)
          .byDefault(101)
          .help("How many traces. The gas is under the middle one.");

  private static final Parameter<Double> THICKNESS =
      Parameter.decimal("thickness", "Thickness", 0, 250)
          .in(Unit.of("m"))
          .byDefault(10.0)
          .help("The sand's thickness: 10 for the thin case and 100 for the thick one.");

  private static final Recording RECORDING = new Recording(30, 2);

  private static final Declaration DECLARATION =
      RECORDING.declare(
          "gas-sand",
          "Gas Sand",
          "A sand at 250 ms, in shale of Q = 150, whose Q goes from 30 to 5 and back along the line.",
          TRACES,
          THICKNESS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    int traces = values.get(TRACES);
    double twoWayTime = 2000 * values.get(THICKNESS) / SAND_VELOCITY;
    Earth earth =
        Earth.line(
            traces, DURATION, trace -> reflectors(twoWayTime, sandQ(trace / (traces - 1.0))));
    return RECORDING.record(DECLARATION, earth, values);
  }

  /** Q a share of the way along the line. */
  private static double sandQ(double share) {
    return GAS_Q + (BRINE_Q - GAS_Q) * Math.pow(Math.cos(Math.PI * share), 2);
  }

  private static List<Reflector> reflectors(double twoWayTime, double sandQ) {
    double top = MID_SAND - twoWayTime / 2;
    double base = top + twoWayTime;
    double contrast = Reflector.contrast(SHALE_VELOCITY, SAND_VELOCITY);
    double extraLoss = twoWayTime * (1 / sandQ - 1 / SHALE_Q);
    return List.of(
        new Reflector(UPPER_MARKER, MARKER_STRENGTH, UPPER_MARKER / SHALE_Q),
        new Reflector(top, contrast, top / SHALE_Q),
        new Reflector(base, -contrast, base / SHALE_Q + extraLoss),
        new Reflector(LOWER_MARKER, MARKER_STRENGTH, LOWER_MARKER / SHALE_Q + extraLoss));
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("cwt energy-density --at 50 attenuation --gap 300");
  }
}
