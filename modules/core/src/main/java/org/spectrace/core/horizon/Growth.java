package org.spectrace.core.horizon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Progress;

/** One horizon as it spreads from its seed, the best match first. */
final class Growth {
  /**
   * What a pick must meet.
   *
   * @param search how far from where the dip leads, in samples
   * @param match the least correlation with the pilot
   * @param gap how many missing, dead or muted traces may be crossed
   */
  record Rules(Feature feature, double search, double match, int gap) {}

  private static final int[][] DIRECTIONS = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}};

  /** A line has no way round a noisy trace, so it may step over this many that fail. */
  private static final int FAILURES_ON_A_LINE = 2;

  private final Geometry geometry;
  private final Picker picker;
  private final Rules rules;
  private final IntPredicate open;
  private final Frontier frontier;
  private final double[] indices;

  /** A growth over the traces that are {@code open}. */
  Growth(Geometry geometry, Picker picker, Rules rules, IntPredicate open, Frontier frontier) {
    this.geometry = geometry;
    this.picker = picker;
    this.rules = rules;
    this.open = open;
    this.frontier = frontier;
    indices = new double[geometry.traceCount()];
    Arrays.fill(indices, Double.NaN);
  }

  /**
   * The fractional sample on each trace, or NaN.
   *
   * @param ends a pick that is not taken, and beyond which nothing is sought
   */
  double[] from(List<Trail> seeds, Predicate<Trail> ends, Progress progress) {
    seeds.forEach(seed -> indices[seed.trace()] = seed.index());
    seeds.forEach(this::spread);
    long done = seeds.size();
    progress.checkpoint(done, indices.length);
    for (var next = frontier.takeBest(); next.isPresent(); next = frontier.takeBest()) {
      Trail trail = next.get();
      if (agreesWithNeighbours(trail) && !ends.test(trail)) {
        indices[trail.trace()] = trail.index();
        progress.checkpoint(++done, indices.length);
        spread(trail);
      }
    }
    return indices;
  }

  /** Whether a trace has a neighbour of some kind along its row or its column. */
  static boolean borders(Geometry geometry, int trace, IntPredicate kind) {
    for (int[] direction : DIRECTIONS) {
      int beside =
          geometry.traceAt(
              geometry.row(trace) + direction[0], geometry.column(trace) + direction[1]);
      if (beside != Geometry.NO_TRACE && kind.test(beside)) {
        return true;
      }
    }
    return false;
  }

  private void spread(Trail trail) {
    for (int[] direction : DIRECTIONS) {
      reachOut(trail, direction[0], direction[1]);
    }
  }

  /** Where a poor match is a cycle away from most picks beside it, they are believed. */
  private boolean agreesWithNeighbours(Trail trail) {
    int votes = 0;
    for (int[] direction : DIRECTIONS) {
      int beside = traceAt(trail, direction[0], direction[1]);
      if (beside != Geometry.NO_TRACE && !Double.isNaN(indices[beside])) {
        double apart = Math.abs(indices[beside] - trail.expected(direction[0], direction[1]));
        votes += apart <= 2 * rules.search() ? 1 : -1;
      }
    }
    return votes >= 0;
  }

  private void reachOut(Trail trail, int rowStep, int columnStep) {
    int spare = geometry.rows() == 1 || geometry.columns() == 1 ? FAILURES_ON_A_LINE : 0;
    for (int distance = 1; distance <= rules.gap() + 1 && spare >= 0; distance++) {
      int rows = distance * rowStep;
      int columns = distance * columnStep;
      int trace = traceAt(trail, rows, columns);
      if (trace == Geometry.NO_TRACE) {
        continue;
      }
      if (!Double.isNaN(indices[trace]) || !open.test(trace)) {
        return;
      }
      double expected = trail.expected(rows, columns);
      Optional<Trail> best =
          picker.near(trace, rules.feature(), expected, rules.search()).stream()
              .map(pick -> trail.to(trace, pick, rows, columns))
              .max(Comparator.comparingDouble(Trail::match))
              .filter(next -> next.match() >= rules.match());
      if (best.isPresent()) {
        frontier.offer(best.get());
        return;
      }
      if (!picker.silent(trace, expected)) {
        spare--;
      }
    }
  }

  private int traceAt(Trail trail, int rows, int columns) {
    return geometry.traceAt(
        geometry.row(trail.trace()) + rows, geometry.column(trail.trace()) + columns);
  }
}
