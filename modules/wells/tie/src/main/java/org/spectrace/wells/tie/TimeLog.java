package org.spectrace.wells.tie;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.spectrace.core.model.Range;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.TimeDepth;

/** A log against two-way time, straight between its samples. */
final class TimeLog {
  /** A log that the well does not have. */
  static final TimeLog NONE = new TimeLog(new double[0], new double[0], new int[0]);

  /** Missing samples are bridged for up to this many ms. */
  private static final double LONGEST_BRIDGE = 4;

  private final double[] times;
  private final double[] values;
  private final double[] integral;

  /** How many gaps lie above each sample. */
  private final int[] gaps;

  private TimeLog(double[] times, double[] values, int[] gaps) {
    this.times = times;
    this.values = values;
    this.gaps = gaps;
    integral = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      integral[i] = integral[i - 1] + (times[i] - times[i - 1]) * (values[i] + values[i - 1]) / 2;
    }
  }

  /** Where a hole turns flat or upward, only the first pass through each time counts. */
  static TimeLog of(Log log, TimeDepth timeDepth, DoubleUnaryOperator change) {
    double[] times = new double[log.size()];
    double[] values = new double[log.size()];
    int[] gaps = new int[log.size()];
    int count = 0;
    int previous = -1;
    for (int sample : log.known().toArray()) {
      double time = timeDepth.timeAt(log.depth(sample));
      if (count == 0 || time > times[count - 1]) {
        if (count > 0) {
          boolean gap = sample > previous + 1 && time - times[count - 1] > LONGEST_BRIDGE;
          gaps[count] = gaps[count - 1] + (gap ? 1 : 0);
        }
        times[count] = time;
        values[count++] = change.applyAsDouble(log.value(sample));
        previous = sample;
      }
    }
    return count < 2
        ? NONE
        : new TimeLog(Arrays.copyOf(times, count), Arrays.copyOf(values, count), gaps);
  }

  /**
   * The stretch in which logged time most outweighs gaps. That leaves out a scrap of log that lies
   * far from the rest.
   */
  Optional<Range> extent() {
    Optional<Range> best = Optional.empty();
    double most = 0;
    double balance = 0;
    int first = 0;
    for (int i = 1; i < times.length; i++) {
      balance += (gaps[i] == gaps[i - 1] ? 1 : -1) * (times[i] - times[i - 1]);
      if (balance < 0) {
        balance = 0;
        first = i;
      } else if (balance > most) {
        most = balance;
        best = Optional.of(new Range(times[first], times[i]));
      }
    }
    return best;
  }

  /** The times of the first and last values. */
  Optional<Range> ends() {
    return times.length == 0
        ? Optional.empty()
        : Optional.of(new Range(times[0], times[times.length - 1]));
  }

  /** The mean between two times; NaN if any of that is not logged. */
  double mean(double from, double to) {
    if (times.length == 0 || from < times[0] || to > times[times.length - 1]) {
      return Double.NaN;
    }
    int first = sampleAbove(from);
    int last = sampleAbove(to);
    return gaps[first] != gaps[last + 1]
        ? Double.NaN
        : (integralTo(to, last) - integralTo(from, first)) / (to - from);
  }

  private int sampleAbove(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.min(times.length - 2, found >= 0 ? found : -found - 2);
  }

  private double integralTo(double time, int above) {
    double past = time - times[above];
    double slope = (values[above + 1] - values[above]) / (times[above + 1] - times[above]);
    return integral[above] + past * (values[above] + slope * past / 2);
  }
}
