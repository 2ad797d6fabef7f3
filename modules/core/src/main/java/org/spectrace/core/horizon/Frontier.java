package org.spectrace.core.horizon;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** The picks on offer at the edge of a growing horizon: the best one for each trace. */
final class Frontier {
  /** Matches this close count as equal, so that work stays within a tile while it is in memory. */
  private static final double GRADE = 0.04;

  private final Map<Integer, Trail> byTrace = new HashMap<>();
  private final NavigableSet<Trail> bestFirst;

  Frontier(IntUnaryOperator tileOfTrace) {
    bestFirst =
        new TreeSet<>(
            Comparator.<Trail>comparingInt(trail -> (int) ((1 - trail.match()) / GRADE))
                .thenComparingInt(trail -> tileOfTrace.applyAsInt(trail.trace()))
                .thenComparingDouble(trail -> -trail.match())
                .thenComparingInt(Trail::trace));
  }

  void offer(Trail trail) {
    Trail rival = byTrace.get(trail.trace());
    if (rival != null) {
      if (rival.match() >= trail.match()) {
        return;
      }
      bestFirst.remove(rival);
    }
    byTrace.put(trail.trace(), trail);
    bestFirst.add(trail);
  }

  Optional<Trail> takeBest() {
    Optional<Trail> best = Optional.ofNullable(bestFirst.pollFirst());
    best.ifPresent(trail -> byTrace.remove(trail.trace()));
    return best;
  }
}
