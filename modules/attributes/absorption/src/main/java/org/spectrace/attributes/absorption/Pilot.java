package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.MapInput;

/** The survey's signal and noise at every frequency, from pairs of neighbours along the horizon. */
final class Pilot {
  private static final int MOST_PAIRS = 400;

  private final Windows windows;
  private final double[] frequencies;

  /** Weighted sums, as [side][frequency]. */
  private final double[][] logPower;

  private final double[][] unlikeness;
  private final double[] weight = new double[2];

  private Pilot(Windows windows) {
    this.windows = windows;
    frequencies = windows.frequencies();
    logPower = new double[2][frequencies.length];
    unlikeness = new double[2][frequencies.length];
  }

  static Pilot read(Windows windows, MapInput input) {
    int[] all = windows.traces();
    int count = Math.min(MOST_PAIRS, all.length);
    Pilot pilot = new Pilot(windows);
    Spectrometer spectrometer = new Spectrometer(windows, pilot.frequencies);
    int[] chosen =
        IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]).toArray();
    Map<Integer, Span> spans = new HashMap<>();
    for (int trace : chosen) {
      spans.merge(trace, windows.span(trace), Span::hull);
      spans.merge(neighbour(windows.geometry(), trace), windows.span(trace), Span::hull);
    }
    Map<Integer, float[]> samples = new ConcurrentHashMap<>();
    input.read(
        spans.keySet().stream().mapToInt(Integer::intValue).sorted().toArray(),
        trace -> Objects.requireNonNull(spans.get(trace)),
        (trace, span, read) -> samples.put(trace, Arrays.copyOf(read, span.to())));
    for (int trace : chosen) {
      float[] own = Objects.requireNonNull(samples.get(trace));
      float[] next = Objects.requireNonNull(samples.get(neighbour(windows.geometry(), trace)));
      for (Side side : Side.values()) {
        pilot.add(
            side, spectrometer.spectra(trace, side, own), spectrometer.spectra(trace, side, next));
      }
    }
    if (!(pilot.weight[0] > 0 && pilot.weight[1] > 0)) {
      throw new InputException(
          "absorption finds no signal "
              + (pilot.weight[0] > 0 ? "below" : "above")
              + " the zone; choose a horizon with reflections on both sides.");
    }
    return pilot;
  }

  /** A trace beside another, or that trace itself if it stands alone. */
  private static int neighbour(Geometry geometry, int trace) {
    int row = geometry.row(trace);
    int column = geometry.column(trace);
    return IntStream.of(
            geometry.traceAt(row, column + 1),
            geometry.traceAt(row + 1, column),
            geometry.traceAt(row, column - 1),
            geometry.traceAt(row - 1, column))
        .filter(other -> other != Geometry.NO_TRACE)
        .findFirst()
        .orElse(trace);
  }

  /** Compares powers and not phases, which dip would change. */
  private void add(Side side, List<Spectrometer.Spectrum> own, List<Spectrometer.Spectrum> next) {
    int at = side.index();
    for (int window = 0; window < own.size(); window++) {
      Spectrometer.Spectrum first = own.get(window);
      Spectrometer.Spectrum second = next.isEmpty() ? first : next.get(window);
      // A dead neighbour says nothing of noise, so it counts only if there is no other.
      double share = Math.min(first.weight, second.weight) * (next.isEmpty() ? 1e-6 : 1);
      weight[at] += share;
      for (int k = 0; k < frequencies.length; k++) {
        // (P - Q) / (P + Q) is uniform from -1 to 1 for two powers of noise: its mean square is
        // 1/3.
        double contrast = Math.tanh((first.logPower[k] - second.logPower[k]) / 2);
        unlikeness[at][k] += share * 3 * contrast * contrast;
        logPower[at][k] += share * first.logPower[k];
      }
    }
  }

  Windows windows() {
    return windows;
  }

  /** The mean logarithm of power at each of the windows' frequencies. */
  double[] logPower(Side side) {
    return Arrays.stream(logPower[side.index()]).map(sum -> sum / weight[side.index()]).toArray();
  }

  /** On the noisier side, from 0 where neighbours are alike to about 1 where they are unrelated. */
  double noise(int frequency) {
    return Math.max(unlikeness[0][frequency] / weight[0], unlikeness[1][frequency] / weight[1]);
  }
}
