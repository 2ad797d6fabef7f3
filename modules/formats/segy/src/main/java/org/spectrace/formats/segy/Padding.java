package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.Positions;

/**
 * Line numbers for the traces with blank headers that fill a survey out to a rectangle. Such a file
 * runs through its grid in order, so a trace's place in the file gives its place in the grid.
 *
 * @param blank the traces whose line numbers are both 0 in the file
 */
record Padding(BitSet blank, Column inlines, Column crosslines) {
  /** An emptier grid is no evidence that the blank traces belong in it. */
  private static final int MOST_CELLS_PER_TRACE = 4;

  /** Present if there are blank traces, and the others lie on a grid. */
  static Optional<Padding> find(Column inlines, Column crosslines, int traces) {
    BitSet blank = new BitSet();
    IntStream.range(0, traces)
        .filter(trace -> inlines.get(trace) == 0 && crosslines.get(trace) == 0)
        .forEach(blank::set);
    if (blank.isEmpty() || blank.cardinality() > traces - 2) {
      return Optional.empty();
    }
    int[] numbered = IntStream.range(0, traces).filter(trace -> !blank.get(trace)).toArray();
    return sweep(inlines, crosslines, numbered, traces)
        .map(sweep -> new Padding(blank, sweep.slow(), sweep.fast()))
        .or(
            () ->
                sweep(crosslines, inlines, numbered, traces)
                    .map(sweep -> new Padding(blank, sweep.fast(), sweep.slow())))
        .or(() -> inHoles(blank, inlines, crosslines, numbered))
        // A grid that is numbered from 0 has one such trace by right.
        .filter(
            padding ->
                blank.stream()
                    .anyMatch(
                        trace ->
                            padding.inlines.get(trace) != 0 || padding.crosslines.get(trace) != 0));
  }

  /** Where the file has no such order, each blank trace takes the next free cell of the grid. */
  private static Optional<Padding> inHoles(
      BitSet blank, Column inlines, Column crosslines, int[] numbered) {
    int[] rowNumbers = Arrays.stream(numbered).map(inlines::get).toArray();
    int[] columnNumbers = Arrays.stream(numbered).map(crosslines::get).toArray();
    if (IntStream.concat(Arrays.stream(rowNumbers), Arrays.stream(columnNumbers))
        .anyMatch(number -> number < 0 || number == Integer.MAX_VALUE)) {
      return Optional.empty();
    }
    Axis rows = Axis.covering(rowNumbers);
    Axis columns = Axis.covering(columnNumbers);
    long cells = (long) rows.count() * columns.count();
    if (Math.min(rows.count(), columns.count()) < 2
        || cells > Math.min(Integer.MAX_VALUE / 2, (long) MOST_CELLS_PER_TRACE * numbered.length)
        || (rows.first() == 0 && columns.first() == 0)) {
      return Optional.empty();
    }
    IntUnaryOperator cellOf =
        trace ->
            rows.indexOf(inlines.get(trace)) * columns.count()
                + columns.indexOf(crosslines.get(trace));
    BitSet taken = new BitSet();
    Arrays.stream(numbered).map(cellOf).forEach(taken::set);
    int traces = numbered.length + blank.cardinality();
    Padding padding = new Padding(blank, new Column(traces), new Column(traces));
    int cell = 0;
    for (int trace = 0; trace < traces; trace++) {
      cell = blank.get(trace) ? taken.nextClearBit(cell) : cellOf.applyAsInt(trace);
      if (cell >= cells) {
        cell = taken.nextClearBit(0);
      }
      taken.set(cell);
      padding.inlines.set(trace, rows.numberAt(cell / columns.count()));
      padding.crosslines.set(trace, columns.numberAt(cell % columns.count()));
    }
    return Optional.of(padding);
  }

  private record Sweep(Column slow, Column fast) {}

  private static Optional<Sweep> sweep(Column slow, Column fast, int[] numbered, int traces) {
    int first = numbered[0];
    long fastStep = 0;
    long slowStep = 0;
    int turn = first;
    for (int i = 1; i < numbered.length; i++) {
      long across = (long) slow.get(numbered[i]) - slow.get(numbered[i - 1]);
      if (across == 0) {
        fastStep =
            ((long) fast.get(numbered[i]) - fast.get(numbered[i - 1]))
                / (numbered[i] - numbered[i - 1]);
      } else if (slowStep == 0 || Math.abs(across) < Math.abs(slowStep)) {
        slowStep = across;
        turn = numbered[i];
      }
    }
    if (fastStep == 0) {
      return Optional.empty();
    }
    long lines = slowStep == 0 ? 0 : ((long) slow.get(turn) - slow.get(first)) / slowStep;
    long width =
        lines == 0
            ? traces
            : (turn - first - ((long) fast.get(turn) - fast.get(first)) / fastStep) / lines;
    if (width < 2) {
      return Optional.empty();
    }
    Sweep sweep = new Sweep(new Column(traces), new Column(traces));
    for (int trace = 0; trace < traces; trace++) {
      sweep.slow().set(trace, (int) (slow.get(first) + slowStep * (trace / width - first / width)));
      sweep.fast().set(trace, (int) (fast.get(first) + fastStep * (trace % width - first % width)));
    }
    return Arrays.stream(numbered)
            .allMatch(
                trace ->
                    sweep.slow().get(trace) == slow.get(trace)
                        && sweep.fast().get(trace) == fast.get(trace))
        ? Optional.of(sweep)
        : Optional.empty();
  }

  /** The positions, with the blank traces on the plane through three others that lie far apart. */
  Positions place(Positions stored, int traces) {
    int origin = blank.nextClearBit(0);
    int far = blank.previousClearBit(traces - 1);
    int aside = origin;
    for (int trace = origin; trace < far; trace++) {
      if (!blank.get(trace)
          && Math.abs(area(origin, far, trace)) > Math.abs(area(origin, far, aside))) {
        aside = trace;
      }
    }
    int third = aside;
    return Positions.of(
        filled(stored::x, origin, far, third),
        filled(stored::y, origin, far, third),
        stored.measure());
  }

  private IntToDoubleFunction filled(
      IntToDoubleFunction coordinate, int origin, int far, int third) {
    double base = coordinate.applyAsDouble(origin);
    double toFar = coordinate.applyAsDouble(far) - base;
    double toThird = coordinate.applyAsDouble(third) - base;
    double whole = area(origin, far, third);
    return trace -> {
      if (!blank.get(trace)) {
        return coordinate.applyAsDouble(trace);
      }
      return whole == 0
          ? base + toFar * (trace - origin) / (far - origin)
          : base
              + (toFar * area(origin, trace, third) + toThird * area(origin, far, trace)) / whole;
    };
  }

  /** Twice the signed area of a triangle of traces, in line numbers. */
  private double area(int a, int b, int c) {
    return ((double) inlines.get(b) - inlines.get(a))
            * ((double) crosslines.get(c) - crosslines.get(a))
        - ((double) inlines.get(c) - inlines.get(a))
            * ((double) crosslines.get(b) - crosslines.get(a));
  }
}
