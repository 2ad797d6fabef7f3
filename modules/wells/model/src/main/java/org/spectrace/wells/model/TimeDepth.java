package org.spectrace.wells.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.InputException;

/** Two-way time along a well. Where a hole turns upward, time falls again. */
public final class TimeDepth {
  /** What the times come from, best first. */
  public enum Source {
    /** A curve of the log. */
    TIME_CURVE("the log's time curve"),
    /** The sonic log, with its drift from the check shots taken out. */
    CORRECTED_SONIC("the sonic log, corrected to the check shots"),
    /** Constant velocity from one check shot to the next. */
    CHECK_SHOTS("the check shots"),
    /** The sonic log below the {@link Overburden}. */
    SONIC("the sonic log, below water and replacement velocities");

    private final String title;

    Source(String title) {
      this.title = title;
    }

    /** Words that follow "Times come from". */
    public String title() {
      return title;
    }
  }

  private final Source source;
  private final double[] depths;
  private final double[] times;

  TimeDepth(Source source, double[] depths, double[] times) {
    this.source = source;
    this.depths = depths;
    this.times = times;
  }

  /**
   * A well's own times, before any tie. It takes a pass over the sonic log, so keep the result.
   *
   * @throws InputException if the well has no {@linkplain #sourceOf source} of times
   */
  public static TimeDepth of(Well well) {
    Source source =
        sourceOf(well)
            .orElseThrow(
                () ->
                    new InputException(
                        well.name()
                            + " has no sonic log, time curve or check shot, so its depths have no"
                            + " times; give --checkshots, or name the sonic log with --sonic."));
    return new TravelTimes(well).from(source);
  }

  /** Where a well's times would come from, if it has any. */
  public static Optional<Source> sourceOf(Well well) {
    boolean sonic = has(well, Quantity.SONIC);
    if (has(well, Quantity.TIME)) {
      return Optional.of(Source.TIME_CURVE);
    }
    if (!well.checkShots().isEmpty()) {
      return Optional.of(sonic ? Source.CORRECTED_SONIC : Source.CHECK_SHOTS);
    }
    return sonic ? Optional.of(Source.SONIC) : Optional.empty();
  }

  private static boolean has(Well well, Quantity quantity) {
    return well.log(quantity).filter(log -> log.known().limit(2).count() == 2).isPresent();
  }

  /** What the times come from. */
  public Source source() {
    return source;
  }

  /** The time at a measured depth. Beyond the well's ends the nearest velocity goes on. */
  public double timeAt(double depth) {
    return Polyline.at(depths, times, depth);
  }

  /** The measured depth at which the well first reaches a time; NaN if it never would. */
  public double depthAt(double time) {
    int end = 1;
    while (end < times.length - 1 && times[end] < time) {
      end++;
    }
    double slope = (times[end] - times[end - 1]) / (depths[end] - depths[end - 1]);
    return slope > 0 ? depths[end - 1] + (time - times[end - 1]) / slope : Double.NaN;
  }

  /** These times after a tie. */
  public TimeDepth aligned(Alignment alignment) {
    List<CheckShot> anchors = alignment.anchors();
    if (anchors.isEmpty()) {
      return new TimeDepth(
          source, depths, Arrays.stream(times).map(time -> time + alignment.shift()).toArray());
    }
    TreeMap<Double, Double> added = new TreeMap<>();
    anchors.forEach(at -> added.put(timeAt(at.depth()), at.time() - timeAt(at.depth())));
    double[] own = added.keySet().stream().mapToDouble(time -> time).toArray();
    double[] shifts = added.values().stream().mapToDouble(shift -> shift).toArray();
    double[] knots =
        DoubleStream.concat(Arrays.stream(depths), anchors.stream().mapToDouble(CheckShot::depth))
            .sorted()
            .distinct()
            .toArray();
    return new TimeDepth(
        source,
        knots,
        Arrays.stream(knots)
            .map(this::timeAt)
            .map(time -> time + Polyline.held(own, shifts, time))
            .toArray());
  }
}
