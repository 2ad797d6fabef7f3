package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.MapSetup;

/**
 * Where spectra are taken: in windows that overlap by half, from the zone's edges outward.
 *
 * @param length a window's samples
 * @param reach the samples on each side of the zone that windows may cover
 */
record Windows(Sampling sampling, Layer zone, int length, int reach) {
  /** The height of the zone about a lone horizon, in ms. */
  private static final double USUAL_ZONE = 100;

  /** In ms. A shorter window blurs the spectrum, and is used only where there is no room. */
  private static final double USUAL_LENGTH = 160;

  private static final double SHORTEST = 64;

  /** The spacing of frequencies, in cycles per window. */
  static final double SPACING = 2.0 / 3;

  static Windows of(MapSetup setup) {
    Sampling sampling = setup.sampling();
    DataShape data = new DataShape(sampling, false);
    Layer zone = setup.zone().orElseGet(() -> about(setup.horizon(), data.time(USUAL_ZONE) / 2));
    int shortest = (int) Math.round(data.time(SHORTEST) / sampling.interval());
    String least = Unit.TIME.format(shortest * sampling.interval(), sampling.domain());
    int reach = (int) Math.round(setup.get(Absorption.REACH) / sampling.interval());
    if (reach < shortest) {
      throw new InputException(
          "absorption " + Absorption.REACH + " holds no window; give at least " + least + ".");
    }
    Windows roomy = new Windows(sampling, zone, shortest, reach);
    double[] rooms = Arrays.stream(roomy.traces()).mapToDouble(roomy::room).toArray();
    if (rooms.length == 0) {
      throw new InputException(
          "absorption needs "
              + least
              + " of data above the zone and below it; choose a thinner zone, or a horizon further from the traces' ends.");
    }
    double usual = Math.rint(data.time(USUAL_LENGTH) / sampling.interval());
    int length = (int) Math.min(usual, Scatter.quantile(rooms, 0.1));
    return new Windows(sampling, zone, length, reach);
  }

  private static Layer about(Horizon horizon, double half) {
    return new Layer(
        Horizon.of(horizon.name(), horizon.geometry(), trace -> horizon.time(trace) - half),
        Horizon.of(horizon.name(), horizon.geometry(), trace -> horizon.time(trace) + half));
  }

  Geometry geometry() {
    return zone.top().geometry();
  }

  /** The traces with room for a window on each side of the zone, in file order. */
  int[] traces() {
    return zone.top().picked().filter(trace -> zone.has(trace) && room(trace) >= length).toArray();
  }

  private int room(int trace) {
    return Math.min(span(trace, Side.ABOVE).length(), span(trace, Side.BELOW).length());
  }

  /** The samples within reach on one side of the zone. */
  Span span(int trace, Side side) {
    if (side == Side.ABOVE) {
      int top = sampling.nearest(zone.top().time(trace));
      return new Span(Math.max(0, top - reach), top);
    }
    int base = sampling.nearest(zone.base().time(trace)) + 1;
    return new Span(base, (int) Math.min(sampling.count(), (long) base + reach));
  }

  /** The samples of both sides and the zone. */
  Span span(int trace) {
    return span(trace, Side.ABOVE).hull(span(trace, Side.BELOW));
  }

  private int hop() {
    return length / 2;
  }

  /** How many windows fit on one side. */
  int count(int trace, Side side) {
    return (span(trace, side).length() - length) / hop() + 1;
  }

  /** The first sample of a window, counted from the zone. */
  int start(int trace, Side side, int window) {
    int away = window * hop();
    return side == Side.ABOVE
        ? span(trace, side).to() - length - away
        : span(trace, side).from() + away;
  }

  /** Falls with distance, as other absorbers may lie between the zone and a far window. */
  double weight(int window) {
    return 1 - (double) window * hop() / reach;
  }

  /** One cycle per window, in Hz. */
  double resolution() {
    return 2 * sampling.nyquist() / length;
  }

  /** Every frequency that a window can measure, in Hz. */
  double[] frequencies() {
    return DoubleStream.iterate(1, cycles -> cycles <= length / 2.0 - 1, cycles -> cycles + SPACING)
        .map(cycles -> cycles * resolution())
        .toArray();
  }
}
