package org.spectrace.core.plant;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;

/** A volume with a body added as its traces are read. Closing it leaves the original open. */
public final class PlantedVolume implements Volume {
  private final Volume original;
  private final Body.Plan plan;
  private final float[] sizes;
  private final HorizonMap truth;

  private PlantedVolume(Volume original, Body.Plan plan, float[] sizes, HorizonMap truth) {
    this.original = original;
    this.plan = plan;
    this.sizes = sizes;
    this.truth = truth;
  }

  /**
   * Plants a body. This reads the data around every pick.
   *
   * @param options text by the name of one of the body's parameters
   * @throws InputException if they do not suit the data, or the body would lie on no trace
   */
  public static PlantedVolume of(
      Volume original,
      Extraction along,
      Body body,
      Map<String, String> options,
      Progress progress) {
    Set<String> warnings = new CopyOnWriteArraySet<>();
    Values values = Values.of(body.declaration().parameters(), options, DataShape.of(original));
    Site site = new Site(original, along, values, warnings::add, progress);
    Body.Plan plan = body.plan(site);
    Horizon horizon = site.horizon();
    float[] sizes = new float[original.geometry().traceCount()];
    for (int trace = 0; trace < sizes.length; trace++) {
      sizes[trace] = horizon.has(trace) ? (float) plan.size(trace) : Float.NaN;
    }
    if (horizon.picked().noneMatch(trace -> sizes[trace] > 0)) {
      throw new InputException(
          "The "
              + body.declaration().id()
              + " meets no pick of "
              + horizon.name()
              + "; make it wider, or change "
              + Body.POSITION
              + ".");
    }
    if (horizon.picked().anyMatch(trace -> sizes[trace] > 0 && besideHole(horizon, trace))) {
      site.warn(
          "The "
              + body.declaration().id()
              + " is broken where "
              + horizon.name()
              + " has no pick.");
    }
    Parameter<Double> size = body.size();
    Output output =
        new Output(size.name(), size.title(), size.unit(), Output.Scale.MAGNITUDE, List.of());
    return new PlantedVolume(
        original,
        plan,
        sizes,
        new HorizonMap(horizon, List.of(output), new float[][] {sizes}, List.copyOf(warnings)));
  }

  private static boolean besideHole(Horizon horizon, int trace) {
    Geometry grid = horizon.geometry();
    int row = grid.row(trace);
    int column = grid.column(trace);
    return IntStream.of(grid.traceAt(row + 1, column), grid.traceAt(row, column + 1))
        .anyMatch(next -> next != Geometry.NO_TRACE && !horizon.has(next));
  }

  /** The volume without the body. */
  public Volume original() {
    return original;
  }

  /** One map of the true size, which is 0 outside the body, with the warnings of the planting. */
  public HorizonMap truth() {
    return truth;
  }

  /** A sentence on what was planted. */
  public String description() {
    return plan.description();
  }

  @Override
  public String name() {
    return original.name();
  }

  @Override
  public Sampling sampling() {
    return original.sampling();
  }

  @Override
  public Geometry geometry() {
    return original.geometry();
  }

  @Override
  public void read(int trace, Span span, float[] samples) {
    if (sizes[trace] > 0) {
      plan.apply(trace, original.trace(trace), span, samples);
    } else {
      original.read(trace, span, samples);
    }
  }

  @Override
  public List<String> warnings() {
    return original.warnings();
  }
}
