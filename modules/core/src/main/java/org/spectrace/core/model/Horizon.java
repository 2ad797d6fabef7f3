package org.spectrace.core.model;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A surface picked on the traces of one volume. It never changes: an edit makes another. */
public final class Horizon {
  private final String name;
  private final Geometry geometry;
  private final double[] times;

  /**
   * A horizon.
   *
   * @param times the time or depth on each trace, by its index; NaN where there is no pick
   */
  public Horizon(String name, Geometry geometry, double[] times) {
    if (times.length != geometry.traceCount()) {
      throw new IllegalArgumentException("The picks do not fit the geometry");
    }
    this.name = name;
    this.geometry = geometry;
    this.times = times.clone();
  }

  /** A horizon given by a function of the trace index, which is NaN where there is no pick. */
  public static Horizon of(String name, Geometry geometry, IntToDoubleFunction timeOnTrace) {
    return new Horizon(
        name,
        geometry,
        IntStream.range(0, geometry.traceCount()).mapToDouble(timeOnTrace).toArray());
  }

  /** The horizon of a time slice. */
  public static Horizon flat(Volume volume, double time) {
    return of(Unit.TIME.format(time, volume.sampling().domain()), volume.geometry(), trace -> time);
  }

  /** A name for people. */
  public String name() {
    return name;
  }

  /** The same picks under another name. */
  public Horizon named(String other) {
    return new Horizon(other, geometry, times);
  }

  /** Where the traces lie. */
  public Geometry geometry() {
    return geometry;
  }

  /** The time or depth on a trace, or NaN. */
  public double time(int trace) {
    return times[trace];
  }

  /** A copy of the time on every trace. */
  public double[] times() {
    return times.clone();
  }

  /** Whether a trace has a pick. */
  public boolean has(int trace) {
    return !Double.isNaN(times[trace]);
  }

  /** The traces that have a pick, in file order. */
  public IntStream picked() {
    return IntStream.range(0, times.length).filter(this::has);
  }

  /** The earliest and latest times, if there is a pick. */
  public Optional<Range> range() {
    var all = picked().mapToDouble(this::time).summaryStatistics();
    return all.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(all.getMin(), all.getMax()));
  }
}
