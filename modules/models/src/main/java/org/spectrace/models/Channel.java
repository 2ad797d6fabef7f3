package org.spectrace.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
import org.spectrace.core.synth.Companions;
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

  private static final Parameter<Boolean> BEDS =
      Parameter.flag("beds", "Beds below")
          .help("Add flat beds from 60 ms below the fill, so that a well has enough to tie.");

  /** How far below the fill the flat beds start, in ms. */
  private static final double CLEARANCE = 60;

  /** How far each well is from the axis, in half-widths. The last misses the channel. */
  private static final double[] WELL_OFFSETS = {0, 0.7, -0.4, 0.9, -0.55, -0.8, 1.5};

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
          POLARITY,
          BEDS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    return RECORDING.record(DECLARATION, earth(values), values);
  }

  @Override
  public List<Companions> companions() {
    return List.of(
        new Companions(
            "wells",
            "Also write the logs and tops of seven wells, and the channel's top as a horizon.",
            values -> wells(earth(values)).files()));
  }

  private static ChannelWells wells(Earth earth) {
    Geometry grid = earth.geometry();
    int[] traces = new int[WELL_OFFSETS.length];
    for (int well = 0; well < traces.length; well++) {
      int column = (int) Math.round((well + 1.0) / (traces.length + 1) * (grid.columns() - 1));
      double across =
          0.5 + swingAt(column / (grid.columns() - 1.0)) + WELL_OFFSETS[well] * HALF_WIDTH;
      traces[well] = grid.traceAt((int) Math.round(across * (grid.rows() - 1)), column);
    }
    return new ChannelWells(earth, traces);
  }

  /** Beds of 4 to 24 ms with random impedances, which are the same for every seed. */
  private static List<Reflector> beds(double from, double to) {
    Random random = new Random(1);
    List<Reflector> beds = new ArrayList<>();
    double above = 1;
    for (double time = from; time < to; time += 4 + 20 * random.nextDouble()) {
      double below = 0.88 + 0.24 * random.nextDouble();
      beds.add(new Reflector(time, Reflector.contrast(above, below)));
      above = below;
    }
    return beds;
  }

  private static Earth earth(Values values) {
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
    List<Reflector> beds =
        values.get(BEDS)
            ? beds(TOP + Math.max(edge, axis) + CLEARANCE, values.get(DURATION))
            : List.of();
    IntFunction<List<Reflector>> reflectors =
        trace -> {
          double depth =
              depthAt(
                  geometry.column(trace) / (crosslines - 1.0),
                  geometry.row(trace) / (inlines - 1.0));
          return Stream.concat(
                  Stream.of(
                      new Reflector(TOP, STRENGTH),
                      new Reflector(TOP + edge + (axis - edge) * depth, base)),
                  beds.stream())
              .toList();
        };
    return new Earth(geometry, values.get(DURATION), reflectors);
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
    double offset = (across - 0.5 - swingAt(along)) / HALF_WIDTH;
    return Math.max(0, 1 - offset * offset);
  }

  private static double swingAt(double along) {
    return SWING * Math.sin(2 * Math.PI * MEANDERS * along);
  }
}
