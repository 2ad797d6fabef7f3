package org.spectrace.desktop.workbench.model;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Curve;

/** Draws a data set's horizons on its sections, each in a colour that it keeps. */
public final class HorizonCurves {
  private static final Color LEVEL = new Color(0xF5F5F5);

  private final DataSet data;
  private final Runnable changed;
  private final Map<String, Integer> colours = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();

  HorizonCurves(DataSet data, Runnable changed) {
    this.data = data;
    this.changed = changed;
  }

  /** A new horizon gets the first colour that is free. */
  public Color colour(String name) {
    colours.keySet().removeIf(known -> data.horizons().named(known).isEmpty());
    for (Horizon horizon : data.horizons().all()) {
      for (int index = 0; !colours.containsKey(horizon.name()); index++) {
        if (!colours.containsValue(index)) {
          colours.put(horizon.name(), index);
        }
      }
    }
    return Curve.colour(colours.getOrDefault(name, 0));
  }

  public boolean isDrawn(String name) {
    return !hidden.contains(name);
  }

  public void setDrawn(String name, boolean drawn) {
    if (drawn ? hidden.remove(name) : hidden.add(name)) {
      changed.run();
    }
  }

  /** Also shows where a map cuts the sections, unless that is on a horizon itself. */
  void draw(Optional<Surface> mapped) {
    hidden.removeIf(name -> data.horizons().named(name).isEmpty());
    for (Slice.Direction direction : Slice.Direction.values()) {
      Slice slice = data.slice(direction);
      List<Curve> curves = new ArrayList<>();
      for (Horizon horizon : data.horizons().all()) {
        if (isDrawn(horizon.name())) {
          curves.add(
              new Curve(horizon.name(), samples(slice, horizon::time), colour(horizon.name())));
        }
      }
      mapped
          .filter(surface -> !(surface instanceof Surface.Along along) || liesApart(slice, along))
          .ifPresent(surface -> curves.add(new Curve("", samples(slice, surface::timeAt), LEVEL)));
      data.viewport(direction).display().setCurves("horizons", curves);
    }
  }

  private boolean liesApart(Slice slice, Surface.Along along) {
    return !Arrays.equals(samples(slice, along::timeAt), samples(slice, along.horizon()::time));
  }

  private double[] samples(Slice slice, IntToDoubleFunction timeOnTrace) {
    Sampling sampling = data.volume().sampling();
    return IntStream.range(0, slice.columns())
        .map(slice::trace)
        .mapToDouble(
            trace ->
                trace == Geometry.NO_TRACE
                    ? Double.NaN
                    : sampling.indexOf(timeOnTrace.applyAsDouble(trace)))
        .toArray();
  }
}
