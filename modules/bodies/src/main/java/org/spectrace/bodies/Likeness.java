package org.spectrace.bodies;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.step.Output;

/**
 * How much two traces differ on one map or on several: 0 where they are the same, and 1 where they
 * lie at the opposite ends of every map's range.
 */
public final class Likeness {
  /** Less than the step from one class to the next, so that no tolerance joins two classes. */
  private static final double WITHIN_A_CLASS = 0.5;

  private static final double FULL_TURN = 360;

  private record Scale(IntToDoubleFunction values, double span, boolean wraps) {}

  private final List<Scale> scales;

  private Likeness(List<Scale> scales) {
    this.scales = scales;
  }

  /** On a map whose colours span so much. A blank is NaN. */
  public static Likeness on(IntToDoubleFunction values, Output.Scale kind, double span) {
    return new Likeness(
        List.of(
            switch (kind) {
              case CLASSES -> new Scale(values, WITHIN_A_CLASS, false);
              case ANGLE -> new Scale(values, FULL_TURN, true);
              default -> new Scale(values, span > 0 ? span : Double.MIN_NORMAL, false);
            }));
  }

  /** On a map whose range is from its 1st to its 99th percentile, or else all of its values. */
  public static Likeness on(TraceMap map, CubeGeometry cube) {
    double[] sorted = Summary.sorted(IntStream.range(0, cube.traceCount()), map::answer);
    double usual = Summary.percentile(sorted, 99) - Summary.percentile(sorted, 1);
    double whole = Summary.percentile(sorted, 100) - Summary.percentile(sorted, 0);
    return on(map::answer, map.output().scale(), usual > 0 ? usual : whole);
  }

  /** On the maps of this one and of another, as in a blend. */
  public Likeness and(Likeness other) {
    return new Likeness(Stream.concat(scales.stream(), other.scales.stream()).toList());
  }

  /** Whether a trace has a value on every map. */
  public boolean knows(int trace) {
    return trace != Geometry.NO_TRACE && difference(trace, trace) == 0;
  }

  /**
   * The traces that can be reached from a seed, along inlines and crosslines, through traces that
   * are like that seed.
   *
   * @param tolerance the greatest difference, in percent
   * @param allowed where the region may go
   */
  public BitSet grow(
      CubeGeometry cube, List<Integer> seeds, double tolerance, IntPredicate allowed) {
    BitSet grown = new BitSet();
    for (int seed : seeds) {
      grown.or(
          flood(
              cube,
              seed,
              trace -> allowed.test(trace) && 100 * difference(seed, trace) <= tolerance));
    }
    return grown;
  }

  private static BitSet flood(CubeGeometry cube, int seed, IntPredicate joins) {
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
    while (!waiting.isEmpty()) {
      int trace = waiting.remove();
      if (trace != Geometry.NO_TRACE && !reached.get(trace) && joins.test(trace)) {
        reached.set(trace);
        for (int step : new int[] {-1, 1}) {
          waiting.add(cube.traceAt(cube.row(trace) + step, cube.column(trace)));
          waiting.add(cube.traceAt(cube.row(trace), cube.column(trace) + step));
        }
      }
    }
    return reached;
  }

  /** The rms over the maps; NaN at a blank. */
  private double difference(int first, int second) {
    double sum = 0;
    for (Scale scale : scales) {
      double apart = scale.values.applyAsDouble(first) - scale.values.applyAsDouble(second);
      double share = (scale.wraps ? Math.IEEEremainder(apart, FULL_TURN) : apart) / scale.span;
      sum += share * share;
    }
    return Math.sqrt(sum / scales.size());
  }
}
