package org.spectrace.desktop.api.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** One direction of a viewport: the cells in sight, the cursor and the pick. */
final class LinkedAxis {
  static final int NONE = -1;
  private static final double FEWEST_CELLS = 4;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private int count = 1;
  private double from = -0.5;
  private double to = 0.5;
  private int cursor = NONE;
  private int pick = NONE;

  List<Runnable> listeners() {
    return listeners;
  }

  void fire() {
    listeners.forEach(Runnable::run);
  }

  int count() {
    return count;
  }

  double from() {
    return from;
  }

  double to() {
    return to;
  }

  int cursor() {
    return cursor;
  }

  int pick() {
    return pick;
  }

  void resize(int cells) {
    if (cells != count) {
      count = cells;
      cursor = NONE;
      pick = Math.min(pick, cells - 1);
      showAll();
    }
  }

  void showAll() {
    show(-0.5, count - 0.5);
  }

  /** Shows as nearly that range as the ends allow. */
  void show(double start, double end) {
    double length = lengthAllowed(end - start);
    from = Math.max(-0.5, Math.min(count - 0.5 - length, start));
    to = from + length;
  }

  /** Magnifies, keeping the anchor where it is on screen. */
  void zoom(double factor, double anchor) {
    double length = lengthAllowed((to - from) / factor);
    double start = anchor - (anchor - from) * length / (to - from);
    show(start, start + length);
  }

  void setCursor(int cell) {
    cursor = cell;
  }

  void setPick(int cell) {
    pick = nearest(cell);
  }

  int nearest(double position) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(position)));
  }

  private double lengthAllowed(double length) {
    return Math.min(count, Math.max(FEWEST_CELLS, length));
  }
}
