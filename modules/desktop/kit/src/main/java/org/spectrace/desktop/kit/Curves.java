package org.spectrace.desktop.kit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;

/** Lays a surface on a section. */
public final class Curves {
  private Curves() {}

  /** The fractional sample in each column at which the surface is drawn, or NaN. */
  public static double[] samples(Slice slice, Sampling sampling, IntToDoubleFunction timeOnTrace) {
    return IntStream.range(0, slice.columns())
        .mapToDouble(
            column ->
                slice.trace(column) == Geometry.NO_TRACE
                    ? Double.NaN
                    : sampling.indexOf(
                        timeOnTrace.applyAsDouble(slice.trace(column)) - slice.lift(column)))
        .toArray();
  }
}
