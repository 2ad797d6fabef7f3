package org.spectrace.attributes.isochron;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.MapPlan;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;

/** The base's time less the top's, on each trace. It reads no samples. */
@ServiceProvider(service = Step.class)
public final class Isochron implements MapAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "isochron", "Isochron", "The time or depth from a horizon down to a base horizon.")
          .inCategory("Thin beds")
          .withOutput(Unit.TIME, Output.Scale.MAGNITUDE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public MapPlan planMap(MapSetup setup) {
    Layer layer =
        setup
            .zone()
            .orElseThrow(
                () ->
                    new InputException(
                        "isochron needs two horizons; give --horizon-base, or on the desktop choose a base horizon in the Parameters window."));
    long crossed = layer.top().picked().filter(trace -> layer.thickness(trace) < 0).count();
    if (crossed > 0) {
      setup.warn(
          "The base lies above the top on "
              + crossed
              + " of the traces, where the isochron is blank.");
    }
    return MapPlan.of(
        input -> {
          float[] map = new float[setup.geometry().traceCount()];
          for (int trace = 0; trace < map.length; trace++) {
            map[trace] = layer.has(trace) ? (float) layer.thickness(trace) : Float.NaN;
          }
          return new float[][] {map};
        });
  }
}
