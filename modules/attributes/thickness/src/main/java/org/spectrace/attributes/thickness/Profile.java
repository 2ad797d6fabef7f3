package org.spectrace.attributes.thickness;

import java.util.Arrays;
import org.spectrace.core.signal.Lagrange;

/**
 * The best gain at each thickness among the pairs that hold one time, on one thread. Times are in
 * steps, and those of tops count from that time.
 */
final class Profile {
  /** The share of a gain that can be lost by keeping to the grid. */
  static final double GRID_LOSS = 0.03;

  /** How far past the slack a pair may slide when it leaves the grid. */
  static final int STRAY = 3;

  /** A search by parabolas ends after so many, or with one this narrow. */
  private static final int MOST_ROUNDS = 6;

  private static final double FINEST = 0.02;

  private final PairModel model;
  private final double[] correlation;
  private final double[] gains;
  private final double[] tops;
  private final boolean[] polished;
  private int anchor;

  /** A pair off the grid. */
  record Pair(double top, double thickness, double gain) {}

  Profile(PairModel model, double[] correlation) {
    this.model = model;
    this.correlation = correlation;
    gains = new double[model.thickest() + 1];
    tops = new double[gains.length];
    polished = new boolean[gains.length];
  }

  /** Searches the grid about an index of the correlation, and gives the greatest gain. */
  double scan(int index) {
    anchor = index;
    Arrays.fill(polished, false);
    double greatest = 0;
    for (int thickness = 1; thickness < gains.length; thickness++) {
      double overlap = model.overlap(thickness);
      double best = -1;
      int where = 0;
      for (int top = index - thickness - model.slack(); top <= index + model.slack(); top++) {
        double gain = PairModel.gain(correlation[top], correlation[top + thickness], overlap);
        if (gain > best) {
          best = gain;
          where = top;
        }
      }
      gains[thickness] = best;
      tops[thickness] = where - index;
      greatest = Math.max(greatest, best);
    }
    return greatest;
  }

  double correlationAt(double time) {
    return Lagrange.at(correlation, anchor, time);
  }

  /** The best pair of all, given the greatest gain on the grid. */
  Pair best(double greatest) {
    int best = 0;
    for (int thickness = 1; thickness < gains.length; thickness++) {
      if (gain(thickness, greatest) > gains[best]) {
        best = thickness;
      }
    }
    return refined(tops[best], best);
  }

  /** The gain at a thickness, exact if it may reach a level. */
  private double gain(int thickness, double level) {
    if (!polished[thickness] && gains[thickness] >= (1 - GRID_LOSS) * level) {
      Pair pair = slid(tops[thickness] + thickness / 2.0, thickness);
      gains[thickness] = pair.gain();
      tops[thickness] = pair.top();
      polished[thickness] = true;
    }
    return gains[thickness];
  }

  /** The best pair within a step or so of one. */
  Pair refined(double top, double thickness) {
    Pair pair = slid(top + thickness / 2, thickness);
    double width = 0.5;
    for (int round = 0; round < MOST_ROUNDS && width > FINEST; round++) {
      double middle = pair.top() + pair.thickness() / 2;
      double thinner = slid(middle, pair.thickness() - width).gain();
      double thicker = slid(middle, pair.thickness() + width).gain();
      double move = width * vertex(thinner, pair.gain(), thicker);
      double moved = Math.max(1, Math.min(model.thickest(), pair.thickness() + move));
      width = narrowed(width, moved - pair.thickness());
      pair = slid(middle, moved);
    }
    return pair;
  }

  /** The best pair of one thickness whose middle is near a time. */
  private Pair slid(double middle, double thickness) {
    double overlap = model.overlap(thickness);
    double top = climb(middle - thickness / 2, thickness, overlap);
    return new Pair(top, thickness, gainAt(top, thickness, overlap));
  }

  /** The time of the best single interface within the slack. */
  double single() {
    int best = 0;
    for (int at = -model.slack(); at <= model.slack(); at++) {
      if (Math.abs(correlation[anchor + at]) > Math.abs(correlation[anchor + best])) {
        best = at;
      }
    }
    return climb(best, 0, 0);
  }

  private double climb(double start, double thickness, double overlap) {
    double top = start;
    double width = 0.5;
    for (int round = 0; round < MOST_ROUNDS && width > FINEST; round++) {
      double move =
          width
              * vertex(
                  gainAt(top - width, thickness, overlap),
                  gainAt(top, thickness, overlap),
                  gainAt(top + width, thickness, overlap));
      top =
          Math.max(-thickness - model.slack() - STRAY, Math.min(model.slack() + STRAY, top + move));
      width = narrowed(width, move);
    }
    return top;
  }

  /** The next parabola is as narrow as the last move was short, within reason. */
  private static double narrowed(double width, double move) {
    return Math.min(width, Math.max(width / 8, Math.abs(move) / 2));
  }

  private double gainAt(double top, double thickness, double overlap) {
    return PairModel.gain(correlationAt(top), correlationAt(top + thickness), overlap);
  }

  /** Where the parabola through values at −1, 0 and 1 is greatest, from −2 to 2. */
  private static double vertex(double before, double here, double after) {
    double bend = 2 * here - before - after;
    return bend > 0
        ? Math.max(-2, Math.min(2, (after - before) / (2 * bend)))
        : Math.signum(after - before);
  }

  /** How far from a pair's thickness another lies whose gain is less by at most {@code loss}. */
  double spread(Pair pair, double loss) {
    double level = pair.gain() - loss;
    int thinnest = (int) Math.ceil(pair.thickness() - 0.5);
    int thickest = thinnest;
    for (int thickness = 1; thickness < gains.length; thickness++) {
      if (gain(thickness, level) >= level) {
        thinnest = Math.min(thinnest, thickness);
        thickest = Math.max(thickest, thickness);
      }
    }
    return Math.max(edge(pair, thinnest, -1, loss), edge(pair, thickest, 1, loss));
  }

  /** Past the last thickness that fits as well, the loss is taken to grow as a square. */
  private double edge(Pair pair, int last, int direction, double loss) {
    int next = last + direction;
    double distance = Math.abs(next - pair.thickness());
    if (next < 1 || next >= gains.length) {
      return distance;
    }
    double within = distance * Math.sqrt(loss / (pair.gain() - gain(next, 0)));
    return Math.max(distance - 1, within < distance ? within : distance);
  }
}
