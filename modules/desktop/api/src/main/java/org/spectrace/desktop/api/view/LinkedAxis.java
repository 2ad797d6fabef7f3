package org.spectrace.desktop.api.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** One direction of a viewport: the cells in sight, the cursor and the pick. */
final class LinkedAxis {
  static final int NONE = -1;
  private static final double FEWEST_CELLS = 4;

  /** What an axis has in common with its reverse, counted forwards. */
  private static final class State {
    private int count = 1;
    private double from = -0.5;
    private double to = 0.5;
    private int cursor = NONE;
    private int pick = NONE;
  }

  private final List<Runnable> listeners;
  private final State state;
  private final boolean backwards;

  LinkedAxis() {
    this(new CopyOnWriteArrayList<>(), new State(), false);
  }

  private LinkedAxis(List<Runnable> listeners, State state, boolean backwards) {
    this.listeners = listeners;
    this.state = state;
    this.backwards = backwards;
  }

  /** Another direction, with the same listeners. */
  LinkedAxis sibling() {
    return new LinkedAxis(listeners, new State(), false);
  }

  /** This direction, counted from its other end. */
  LinkedAxis reversed() {
    return new LinkedAxis(listeners, state, !backwards);
  }

  List<Runnable> listeners() {
    return listeners;
  }

  void fire() {
    listeners.forEach(Runnable::run);
  }

  int count() {
    return state.count;
  }

  double from() {
    return turned(backwards ? state.to : state.from);
  }

  double to() {
    return turned(backwards ? state.from : state.to);
  }

  int cursor() {
    return turnedCell(state.cursor);
  }

  int pick() {
    return turnedCell(state.pick);
  }

  void resize(int cells) {
    if (cells != state.count) {
      state.count = cells;
      state.cursor = NONE;
      state.pick = Math.min(state.pick, cells - 1);
      showAll();
    }
  }

  void showAll() {
    show(-0.5, count() - 0.5);
  }

  /** Shows as nearly that range as the ends allow. */
  void show(double start, double end) {
    double length = lengthAllowed(end - start);
    double first = Math.max(-0.5, Math.min(count() - 0.5 - length, start));
    state.from = turned(backwards ? first + length : first);
    state.to = state.from + length;
  }

  /** Magnifies, keeping the anchor where it is on screen. */
  void zoom(double factor, double anchor) {
    double length = lengthAllowed((to() - from()) / factor);
    double start = anchor - (anchor - from()) * length / (to() - from());
    show(start, start + length);
  }

  void setCursor(int cell) {
    state.cursor = turnedCell(cell);
  }

  void setPick(int cell) {
    state.pick = turnedCell(nearest(cell));
  }

  void clearPick() {
    state.pick = NONE;
  }

  int nearest(double position) {
    return (int) Math.max(0, Math.min(count() - 1, Math.round(position)));
  }

  private double turned(double position) {
    return backwards ? count() - 1 - position : position;
  }

  private int turnedCell(int cell) {
    return cell == NONE ? NONE : (int) turned(cell);
  }

  private double lengthAllowed(double length) {
    return Math.min(count(), Math.max(FEWEST_CELLS, length));
  }
}
