package org.spectrace.models;

import java.util.List;
import java.util.function.IntFunction;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/**
 * A cube with a sinuous channel that runs along the crossline axis and is cut down from a flat top.
 * Its fill spills over the banks as a thin sheet. The shape stretches with the cube.
 */
@ServiceProvider(service = SyntheticModel.class, position = 350)
public final class Channel implements SyntheticModel {
  private static final double TOP = 100;
  private static final double STRENGTH = 0.1;

  /** The swing of the axis and the distance from axis to bank, as shares of the inline range. */
  private static final double SWING = 0.2;

  private static final double HALF_WIDTH = 0.15;

  /** How many whole meanders the cube holds. */
  private static final double MEANDERS = 1.5;

  private static final Parameter<Integer> INLINES =
      Parameter.whole("inlines", "Inlines", 2, 3000).byDefault(61).help("How many inlines.");

  private static final Parameter<Integer> CROSSLINES =
      Parameter.whole("crosslines", "Crosslines", 2, 3000)
          .byDefault(91)
          .help("How many crosslines.");

  private static final Parameter<Double> DURATION =
      Parameter.decimal("duration", "Duration", 150, 100_000)
          .in(Unit.TIME)
          .byDefault(220.0)
          .help("The time of the last sample.");

  private static final Parameter<Double> THICKNESS =
      Parameter.decimal("thickness", "Thickness", 0, 1000)
          .in(Unit.TIME)
          .byDefault(10.0)
          .help("The fill's two-way time thickness on the channel's axis.");

  private static final Parameter<Double> EDGE =
      Parameter.decimal("edge", "Edge thickness", 0, 1000)
          .in(Unit.TIME)
          .byDefault(2.0)
          .help("The fill's two-way time thickness at the banks and beyond them.");

  private static final Parameter<Polarity> POLARITY =
      Parameter.choice("polarity", "Polarity", Polarity.class)
          .byDefault(Polarity.OPPOSITE)
          .help(
              "The signs of top and base: opposite for a fill faster than both its neighbours, like for one between them.");

  private static final Recording RECORDING = new Recording(40, 2);

  private static final Declaration DECLARATION =
      RECORDING.declare(
          "channel",
          "Channel",
          "A cube with a sinuous channel, its top at 100 ms, 2 ms thick at the banks and 10 ms on the axis.",
          INLINES,
          CROSSLINES,
          DURATION,
          THICKNESS,
          EDGE,
          POLARITY);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    int inlines = values.get(INLINES);
    int crosslines = values.get(CROSSLINES);
    double edge = values.get(EDGE);
    double axis = values.get(THICKNESS);
    if (TOP + Math.max(edge, axis) > values.get(DURATION)) {
      throw new InputException(
          "The fill's base would lie below the last sample; raise "
              + DURATION
              + " to at least "
              + Unit.TIME.format(TOP + Math.max(edge, axis), Domain.TIME)
              + ".");
    }
    double base = values.get(POLARITY) == Polarity.LIKE ? STRENGTH : -STRENGTH;
    Geometry geometry =
        CubeGeometry.regular(
            new Axis(1, 1, inlines),
            new Axis(1, 1, crosslines),
            Positions.of(
                trace -> Earth.TRACE_SPACING * (trace % crosslines),
                trace -> Earth.TRACE_SPACING * Math.floorDiv(trace, crosslines)));
    IntFunction<List<Reflector>> reflectors =
        trace -> {
          double depth =
              depthAt(
                  geometry.column(trace) / (crosslines - 1.0),
                  geometry.row(trace) / (inlines - 1.0));
          return List.of(
              new Reflector(TOP, STRENGTH),
              new Reflector(TOP + edge + (axis - edge) * depth, base));
        };
    return RECORDING.record(
        DECLARATION, new Earth(geometry, values.get(DURATION), reflectors), values);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse(
        "dstft --window 100 --freqs 25:55:1 peak-frequency peak-amplitude channel-fill");
  }

  /**
   * A parabola from 0 at the banks to 1 on the axis, at a place given as shares of the cube's
   * sides.
   */
  private static double depthAt(double along, double across) {
    double offset = (across - 0.5 - SWING * Math.sin(2 * Math.PI * MEANDERS * along)) / HALF_WIDTH;
    return Math.max(0, 1 - offset * offset);
  }
}
