package org.spectrace.desktop.api.figure;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Traces contours through the squares between four values, each with the higher ground on one hand.
 *
 * @param values {@code [column][sample]}, NaN where there is none
 * @param first the least multiple of the interval to trace
 * @param last the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MarchingSquares(float[][] values, double interval, long first, long last) {
  /** The side of a square that runs right or down from a node. */
  private record Side(int column, int sample, boolean down) {}

  /** Gives each line with its level, as a multiple of the interval. */
  void trace(BiConsumer<Long, List<Point2D>> lines) {
    Map<Long, Map<Side, Side>> steps = new TreeMap<>();
    for (int column = 0; column + 1 < values.length; column++) {
      for (int sample = 0; sample + 1 < values[column].length; sample++) {
        cross(column, sample, steps);
      }
    }
    steps.forEach(
        (multiple, next) -> {
          // Lines with ends go first, so that what is left is rings.
          Set<Side> entered = new HashSet<>(next.values());
          for (Side start :
              next.keySet().stream().sorted(Comparator.comparing(entered::contains)).toList()) {
            if (next.containsKey(start)) {
              List<Point2D> points = new ArrayList<>();
              for (Side side = start; side != null; side = next.remove(side)) {
                points.add(crossing(side, multiple * interval));
              }
              lines.accept(multiple, points);
            }
          }
        });
  }

  private void cross(int column, int sample, Map<Long, Map<Side, Side>> steps) {
    float[] corners = {
      values[column][sample],
      values[column + 1][sample],
      values[column + 1][sample + 1],
      values[column][sample + 1]
    };
    double low = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
    double high = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
    if (Double.isNaN(low)) {
      return;
    }
    double middle = ((double) corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    long end = Math.min(last, (long) Math.ceil(high / interval));
    for (long multiple = Math.max(first, (long) Math.floor(low / interval));
        multiple <= end;
        multiple++) {
      double level = multiple * interval;
      for (int in = 0; in < 4; in++) {
        if (corners[in] < level && corners[(in + 1) % 4] >= level) {
          // A saddle has two ways out, and its middle says which corners are joined.
          int turn = middle < level ? 1 : 3;
          int out = in;
          while (!(corners[out] >= level && corners[(out + 1) % 4] < level)) {
            out = (out + turn) % 4;
          }
          steps
              .computeIfAbsent(multiple, any -> new LinkedHashMap<>())
              .put(side(column, sample, in), side(column, sample, out));
        }
      }
    }
  }

  /** The top, right, bottom or left side of a square, from 0 to 3. */
  private static Side side(int column, int sample, int which) {
    return new Side(column + (which == 1 ? 1 : 0), sample + (which == 2 ? 1 : 0), which % 2 == 1);
  }

  private Point2D crossing(Side side, double level) {
    int right = side.down ? 0 : 1;
    double from = values[side.column][side.sample];
    double share = (level - from) / (values[side.column + right][side.sample + 1 - right] - from);
    return new Point2D.Double(side.column + right * share, side.sample + (1 - right) * share);
  }
}
