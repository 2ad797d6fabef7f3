package org.spectrace.wells.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;

/**
 * Works out a well's times. The earth is taken as flat layers, so time is a function of the depth
 * below sea level, and a slanted hole adds only its vertical part.
 */
final class TravelTimes {
  /** The longest step between two points of the result, in m. */
  private static final double STEP = 5;

  /** Check shots closer than this, in m, are repeats of one level. */
  private static final double SAME_LEVEL = 0.5;

  /** Slowness beyond these, in us/m, is no rock's or water's: 9 km/s and 1 km/s. */
  private static final double FASTEST = 110;

  private static final double SLOWEST = 1000;

  /** The samples to each side among which a spike is an outlier. */
  private static final int SPIKE_REACH = 5;

  private static final double SPIKE_RATIO = 1.5;

  private final Well well;

  /** Times at rising depths below sea level. */
  private record Levels(List<Double> depths, List<Double> times) {
    Levels() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    void add(double subsea, double time) {
      if (depths.isEmpty() || subsea > last() + 1e-6) {
        depths.add(subsea);
        times.add(time);
      }
    }

    double last() {
      return depths.get(depths.size() - 1);
    }

    DoubleUnaryOperator line() {
      double[] xs = depths.stream().mapToDouble(x -> x).toArray();
      double[] ys = times.stream().mapToDouble(y -> y).toArray();
      return subsea -> Polyline.at(xs, ys, subsea);
    }
  }

  TravelTimes(Well well) {
    this.well = well;
  }

  TimeDepth from(TimeDepth.Source source) {
    DoubleUnaryOperator time =
        switch (source) {
          case TIME_CURVE -> fromDatum(timeCurve());
          case CHECK_SHOTS -> fromDatum(shots());
          case CORRECTED_SONIC -> corrected(sonic(), shots());
          case SONIC -> hung(sonic());
        };
    double[] depths = knots();
    return new TimeDepth(
        source, depths, Arrays.stream(depths).map(well::subsea).map(time).toArray());
  }

  /** Every measured depth at which the velocity or the hole's direction may change. */
  private double[] knots() {
    double end = Math.max(STEP, well.totalDepth());
    Overburden above = well.overburden();
    return Stream.of(
            DoubleStream.iterate(0, depth -> depth < end, depth -> depth + STEP),
            DoubleStream.of(end),
            DoubleStream.of(0, above.waterDepth(), -above.seismicDatum())
                .map(subsea -> well.trajectory().depthAt(subsea + well.datum())),
            well.checkShots().stream().mapToDouble(CheckShot::depth),
            Stream.of(Quantity.SONIC, Quantity.TIME)
                .flatMap(quantity -> well.log(quantity).stream())
                .flatMapToDouble(log -> log.known().mapToDouble(log::depth)))
        .flatMapToDouble(depths -> depths)
        .filter(depth -> depth >= 0 && depth <= end)
        .map(depth -> Math.rint(depth * 1e5) / 1e5 + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private Levels timeCurve() {
    Log log = well.log(Quantity.TIME).orElseThrow();
    Levels levels = new Levels();
    log.known().forEach(sample -> levels.add(well.subsea(log.depth(sample)), log.value(sample)));
    return levels;
  }

  /** Repeats of a level are averaged, and so are neighbours whose times do not rise. */
  private Levels shots() {
    record Group(double depths, double times, int count) {
      boolean follows(Group above) {
        return depths / count > above.depths / above.count + SAME_LEVEL
            && times / count > above.times / above.count;
      }
    }
    List<Group> groups = new ArrayList<>();
    well.checkShots().stream()
        .map(shot -> new Group(well.subsea(shot.depth()), shot.time(), 1))
        .sorted(Comparator.comparingDouble(Group::depths))
        .forEach(
            shot -> {
              Group group = shot;
              while (!groups.isEmpty() && !group.follows(groups.get(groups.size() - 1))) {
                Group above = groups.remove(groups.size() - 1);
                group =
                    new Group(
                        group.depths + above.depths,
                        group.times + above.times,
                        group.count + above.count);
              }
              groups.add(group);
            });
    Levels levels = new Levels();
    groups.forEach(group -> levels.add(group.depths / group.count, group.times / group.count));
    return levels;
  }

  /** The sonic's time from its own top. A gap takes the mean of the values at its ends. */
  private Levels sonic() {
    Log log = well.log(Quantity.SONIC).orElseThrow();
    int[] good =
        log.known().filter(i -> log.value(i) > FASTEST && log.value(i) < SLOWEST).toArray();
    Levels levels = new Levels();
    double time = 0;
    double previous = 0;
    for (int i = 0; i < good.length; i++) {
      double slowness = despiked(log, good, i);
      double subsea = well.subsea(log.depth(good[i]));
      if (i > 0) {
        time += Math.max(0, subsea - levels.last()) * (slowness + previous) / 1000;
      }
      levels.add(subsea, time);
      previous = slowness;
    }
    if (levels.depths.size() < 2) {
      throw new InputException(
          well.name()
              + ": the sonic log "
              + log.name()
              + " has no values between 1,000 and 9,000 m/s; check --sonic and --sonic-unit.");
    }
    return levels;
  }

  private static double despiked(Log log, int[] good, int at) {
    int from = Math.max(0, at - SPIKE_REACH);
    double[] near = new double[Math.min(good.length, at + SPIKE_REACH + 1) - from];
    Arrays.setAll(near, i -> log.value(good[from + i]));
    Arrays.sort(near);
    double median = near[near.length / 2];
    double value = log.value(good[at]);
    return value > median * SPIKE_RATIO || value < median / SPIKE_RATIO ? median : value;
  }

  /** Through levels. Above them the overburden's times are scaled to meet the first. */
  private DoubleUnaryOperator fromDatum(Levels levels) {
    Overburden above = well.overburden();
    double top = levels.depths.get(0);
    double topTime = levels.times.get(0);
    double floor = above.waterDepth();
    Levels all = new Levels();
    if (top > -above.seismicDatum() + SAME_LEVEL && topTime > 0) {
      all.add(-above.seismicDatum(), 0);
      if (floor > 0 && floor < top && above.timeAt(floor) < topTime) {
        all.add(floor, above.timeAt(floor));
      }
    }
    for (int i = 0; i < levels.depths.size(); i++) {
      all.add(levels.depths.get(i), levels.times.get(i));
    }
    if (all.depths.size() == 1) {
      all.add(top + 1, topTime + 2000 / above.replacementVelocity());
    }
    return beyond(all);
  }

  /** Below the last level goes on the mean velocity of the 100 m above it. */
  private static DoubleUnaryOperator beyond(Levels levels) {
    DoubleUnaryOperator line = levels.line();
    double base = levels.last();
    double span = Math.min(100, base - levels.depths.get(0));
    double baseTime = line.applyAsDouble(base);
    double slope = (baseTime - line.applyAsDouble(base - span)) / span;
    return subsea ->
        subsea <= base ? line.applyAsDouble(subsea) : baseTime + slope * (subsea - base);
  }

  private DoubleUnaryOperator hung(Levels sonic) {
    double top = sonic.depths.get(0);
    double topTime = well.overburden().timeAt(top);
    DoubleUnaryOperator below = beyond(sonic);
    return subsea ->
        subsea < top ? well.overburden().timeAt(subsea) : topTime + below.applyAsDouble(subsea);
  }

  /**
   * Meets every check shot. From one to the next the sonic's times are scaled, which cannot make a
   * velocity negative. Beyond the outer check shots the sonic is used as it is.
   */
  private DoubleUnaryOperator corrected(Levels sonic, Levels shots) {
    DoubleUnaryOperator own = extended(sonic, shots);
    Levels matched = new Levels();
    for (int i = 0; i < shots.depths.size(); i++) {
      matched.add(own.applyAsDouble(shots.depths.get(i)), shots.times.get(i));
    }
    DoubleUnaryOperator between = matched.line();
    DoubleUnaryOperator time =
        subsea -> {
          double logged = own.applyAsDouble(subsea);
          double held = Math.max(matched.depths.get(0), Math.min(matched.last(), logged));
          return between.applyAsDouble(held) + logged - held;
        };
    Levels all = new Levels();
    Stream.concat(shots.depths.stream(), sonic.depths.stream())
        .sorted()
        .forEach(subsea -> all.add(subsea, time.applyAsDouble(subsea)));
    return fromDatum(all);
  }

  /** The sonic's times, carried beyond its ends at the velocities of the check shots there. */
  private DoubleUnaryOperator extended(Levels sonic, Levels shots) {
    double top = sonic.depths.get(0);
    double base = sonic.last();
    DoubleUnaryOperator logged = beyond(sonic);
    DoubleUnaryOperator shot = fromDatum(shots);
    boolean shotAbove = shots.last() <= top;
    double topSlope = logged.applyAsDouble(top + 100) / 100;
    return subsea -> {
      if (subsea < top) {
        // With no check shot at the log or below it, the log's own top bridges the gap.
        double known = shotAbove ? Math.max(subsea, shots.last()) : top;
        return shot.applyAsDouble(subsea) - shot.applyAsDouble(known) + topSlope * (known - top);
      }
      return subsea > base && shots.last() > base && shots.depths.get(0) < base
          ? logged.applyAsDouble(base) + shot.applyAsDouble(subsea) - shot.applyAsDouble(base)
          : logged.applyAsDouble(subsea);
    };
  }
}
