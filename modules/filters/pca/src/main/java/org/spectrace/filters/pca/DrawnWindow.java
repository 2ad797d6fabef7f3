package org.spectrace.filters.pca;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;

/** The principal components of one fixed window on a section. */
final class DrawnWindow {
  /** How many eigenvalues are found. */
  static final int EIGENVALUES = 10;

  private final Window window;
  private final double[] eigenvalues;
  private final float[] firstComponent;
  private final boolean dips;

  /** Analyses some samples of some columns; {@code traces} gives a column, or null at a hole. */
  DrawnWindow(Span columns, Span samples, Window.Source traces) {
    window = new Window(1, columns.length(), samples, false);
    window.cover(new Span(0, 1), columns, traces);
    Components components = new Components(window.slots(), EIGENVALUES);
    components.find(window, EIGENVALUES);
    eigenvalues =
        IntStream.range(0, components.count()).mapToDouble(components::eigenvalue).toArray();
    // Weights that add up to a positive number give a trace that agrees with the stack.
    double[] weights = components.eigenvector(0).clone();
    double sign = Arrays.stream(weights).sum() < 0 ? -1 : 1;
    Weights.scale(sign / Math.sqrt(Math.max(1, window.liveCount())), weights);
    firstComponent = Arrays.copyOf(window.combine(weights), samples.length());
    components.find(window, 1);
    dips = Flatness.dips(window, components);
  }

  Span columns() {
    return window.columns();
  }

  Span samples() {
    return window.gate();
  }

  /** The number of traces that take part, which is the sum of all the eigenvalues. */
  int liveTraces() {
    return window.liveCount();
  }

  /** The leading eigenvalues, the largest first. */
  double[] eigenvalues() {
    return eigenvalues.clone();
  }

  /** Whether the second eigenvalue says that the events are not flat. */
  boolean dips() {
    return dips;
  }

  /** The live column nearest to one. There must be a live trace. */
  int nearestLive(int column) {
    return IntStream.range(columns().from(), columns().to())
        .filter(other -> window.live(window.slot(0, other)))
        .boxed()
        .min(Comparator.comparingInt(other -> Math.abs(other - column)))
        .orElseThrow();
  }

  /** The first component in the units of a live column: identical traces give that trace. */
  double[] firstComponent(int column) {
    StandardTrace units = window.trace(window.slot(0, column));
    return IntStream.range(0, firstComponent.length)
        .mapToDouble(i -> units.restored(firstComponent[i]))
        .toArray();
  }
}
