package org.spectrace.attributes.channelthickness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spectrace.attributes.channelthickness.Channel.Fill;
import org.spectrace.core.step.MapInput;

/** Finds what the whole channel shares, on some runs that stand for the map. */
final class FillSearch {
  /** Neighbouring residuals are alike, so each counts for at most a third. */
  static final double LEAST_CAUTION = 3;

  private static final double MOST_CAUTION = 12;

  /** The share of traces on which a channel that is not there may be found. */
  private static final double FALSE_SHARE = 0.03;

  /** In periods: the shift of the top that costs 1, and the greatest one. */
  private static final double USUAL_SHIFT = 0.08;

  private static final double MOST_SHIFT = 0.3;

  /** Over the data's rms. A weaker channel cannot be told from changes in the bedding. */
  private static final double LEAST_CONTRAST = 0.4;

  /** The cost of each trace of channel. It is raised while more than a share of them have one. */
  private static final double TRACE_CHARGE = 0.22;

  private static final double MOST_TRACE_CHARGE = 3;
  private static final double WIDEST_SHARE = 0.6;

  private final FitWindow window;
  private final Bedding bedding;
  private final Whitening whitening;
  private final List<Evidence> evidence;
  private final double[] gains;
  private final MapInput threads;
  private final Map<Double, List<BasePath.Run>> runsByShift = new HashMap<>();
  private final Map<Fill, Double> costs = new HashMap<>();
  private double traceCharge = TRACE_CHARGE;

  FillSearch(
      FitWindow window,
      Bedding bedding,
      Whitening whitening,
      List<int[]> runs,
      double[] gains,
      MapInput threads) {
    this.window = window;
    this.bedding = bedding;
    this.whitening = whitening;
    this.evidence = runs.stream().map(run -> Evidence.of(run, bedding, whitening)).toList();
    this.gains = gains;
    this.threads = threads;
  }

  /** The best fill near an earlier one, or of any, with a charge that leaves the channel banks. */
  Fill find(Fill earlier) {
    Fill best = earlier.contrast() == 0 ? survey() : refine(earlier, 0.5);
    while (traceCharge < MOST_TRACE_CHARGE
        && found(runsAt(best.shift()), best.contrast(), LEAST_CAUTION) > WIDEST_SHARE * traces()) {
      traceCharge *= 2;
      runsByShift.clear();
      costs.clear();
      best = survey();
    }
    return best;
  }

  BasePath path(Fill fill) {
    return new BasePath(window, fill.shift(), traceCharge, bedding, whitening);
  }

  private int traces() {
    return evidence.stream().mapToInt(each -> each.run().length).sum();
  }

  /** The best of a wide range, of either sign. */
  private Fill survey() {
    List<Fill> fills = new ArrayList<>();
    for (int shift = -1; shift <= 1; shift++) {
      for (double contrast : new double[] {0.5, 1, 2, 4, 8, 16}) {
        fills.add(new Fill(contrast, shift * USUAL_SHIFT * window.period()));
        fills.add(new Fill(-contrast, shift * USUAL_SHIFT * window.period()));
      }
    }
    return refine(cheapest(fills), 1);
  }

  /** Walks downhill, with steps of this size and then of half of it. */
  private Fill refine(Fill start, double size) {
    Fill best = start;
    for (double step : new double[] {size, size / 2}) {
      double factor = Math.pow(1.35, step);
      double move = step * USUAL_SHIFT / 2 * window.period();
      for (int walked = 0; walked < 6; walked++) {
        best =
            cheapest(
                List.of(
                    best,
                    new Fill(best.contrast() * factor, best.shift()),
                    new Fill(best.contrast() / factor, best.shift()),
                    new Fill(best.contrast(), best.shift() + move),
                    new Fill(best.contrast(), best.shift() - move)));
      }
    }
    return best;
  }

  /**
   * By how much misfits must be divided on this data. A fill of the opposite sign is a decoy: it is
   * not there, so whatever it finds is the bedding's own change.
   */
  double caution(Fill fill) {
    BasePath path = path(fill);
    List<BasePath.Run> decoys =
        evidence.stream().map(each -> path.along(each.without(bedding), gains)).toList();
    double caution = LEAST_CAUTION;
    while (caution < MOST_CAUTION
        && found(decoys, -fill.contrast(), caution) > FALSE_SHARE * traces()) {
      caution *= 1.25;
    }
    return caution;
  }

  private static long found(List<BasePath.Run> runs, double contrast, double caution) {
    return runs.stream()
        .flatMap(run -> Arrays.stream(run.margins(contrast, caution)))
        .filter(margins -> BasePath.cheapest(margins) > 0)
        .count();
  }

  private Fill cheapest(List<Fill> fills) {
    return fills.stream()
        .filter(fill -> Math.abs(fill.shift()) <= MOST_SHIFT * window.period())
        .filter(fill -> Math.abs(fill.contrast()) >= LEAST_CONTRAST)
        .min(Comparator.comparingDouble(fill -> costs.computeIfAbsent(fill, this::cost)))
        .orElseThrow();
  }

  private double cost(Fill fill) {
    List<BasePath.Run> runs = runsByShift.computeIfAbsent(fill.shift(), this::runsAt);
    double[] each = new double[runs.size()];
    threads.forEach(each.length, i -> each[i] = runs.get(i).cost(fill.contrast(), LEAST_CAUTION));
    return Arrays.stream(each).sum() + Math.pow(fill.shift() / (USUAL_SHIFT * window.period()), 2);
  }

  private List<BasePath.Run> runsAt(double shift) {
    BasePath path = new BasePath(window, shift, traceCharge, bedding, whitening);
    return evidence.stream().map(each -> path.along(each, gains)).toList();
  }
}
