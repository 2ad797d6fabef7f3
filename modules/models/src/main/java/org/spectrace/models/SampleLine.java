package org.spectrace.models;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;

/** The line that the desktop first shows: folded layers, a pinch-out, two channels and a fault. */
@ServiceProvider(service = SyntheticModel.class, position = 100)
public final class SampleLine implements SyntheticModel {
  private static final int TRACES = 241;
  private static final double DURATION = 1000;
  private static final double Q = 120;

  /** Background interfaces, as time in ms and strength. */
  private static final double[][] LAYERS = {
    {40, 0.05},
    {66, -0.04},
    {104, 0.08},
    {118, -0.06},
    {160, 0.05},
    {186, -0.07},
    {204, 0.04},
    {410, -0.06},
    {446, 0.09},
    {462, -0.05},
    {650, 0.08},
    {690, -0.1},
    {712, 0.07},
    {780, 0.13},
    {826, -0.1},
    {868, 0.09},
    {884, -0.08},
    {940, 0.14},
    {985, -0.1},
  };

  private static final Recording RECORDING = new Recording(38, 4);
  private static final Declaration DECLARATION =
      RECORDING.declare(
          "sample", "Sample Line", "Folded layers with a pinch-out, two channels and a fault.");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Volume build(Values values) {
    return RECORDING.record(
        DECLARATION, Earth.line(TRACES, DURATION, trace -> under(trace / (TRACES - 1.0))), values);
  }

  /** The reflectors at x, from 0 at the line's start to 1 at its end. */
  private static List<Reflector> under(double x) {
    List<Reflector> reflectors = new ArrayList<>();
    for (double[] layer : LAYERS) {
      reflectors.add(deformed(x, layer[0], layer[1]));
    }
    double sand = 44 * Math.max(0, x - 0.06);
    reflectors.add(deformed(x, 290, 0.13));
    reflectors.add(deformed(x, 290 + sand, -0.13));
    double channel = lens(x, 0.24, 0.15, 30) + lens(x, 0.56, 0.08, 16);
    reflectors.add(deformed(x, 545, -0.15));
    reflectors.add(deformed(x, 549 + channel, 0.15));
    return reflectors;
  }

  private static double lens(double x, double centre, double halfWidth, double thickest) {
    double across = (x - centre) / halfWidth;
    return thickest * Math.max(0, 1 - across * across);
  }

  private static Reflector deformed(double x, double flatTime, double strength) {
    double depth = flatTime / DURATION;
    double fold = -46 * depth * Math.sin(2 * Math.PI * (0.9 * x - 0.1));
    double faultThrow = flatTime > 380 && x > 0.66 + 0.16 * depth ? 34 * depth : 0;
    double time = flatTime + fold + faultThrow;
    return new Reflector(time, strength, time / Q);
  }

  @Override
  public Chain exampleChain() {
    return Chain.parse("stft peak-frequency");
  }
}
