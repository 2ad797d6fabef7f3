package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Signals;

/** Traces in memory, in which absorbers can be planted. */
final class Survey {
  private static final int FFT_SIZE = 2048;

  final Sampling sampling;
  final Geometry geometry;
  final float[][] traces;

  Survey(Sampling sampling, Geometry geometry, float[][] traces) {
    this.sampling = sampling;
    this.geometry = geometry;
    this.traces = traces;
  }

  /** A file of the public data, down to 4.4 s. */
  static Survey read(String file) {
    try (Volume volume = Volumes.open(PublicData.file(file))) {
      Span span = new Span(0, Math.min(1100, volume.sampling().count()));
      float[][] traces = new float[volume.geometry().traceCount()][span.to()];
      for (int trace = 0; trace < traces.length; trace++) {
        volume.read(trace, span, traces[trace]);
      }
      return new Survey(volume.sampling().crop(span), volume.geometry(), traces);
    }
  }

  /**
   * Random beds under a Ricker wavelet, 2 s at 4 ms.
   *
   * @param persistence the correlation of the beds from one column to the next
   */
  static Survey bedded(Geometry geometry, double peakFrequency, double persistence) {
    Random random = new Random(7);
    double[] beds = random.doubles(500).map(any -> random.nextGaussian()).toArray();
    float[][] columns = new float[geometry.columns()][beds.length];
    double change = Math.sqrt(1 - persistence * persistence);
    for (float[] column : columns) {
      Arrays.setAll(beds, i -> persistence * beds[i] + change * random.nextGaussian());
      for (int i = 0; i < beds.length; i++) {
        column[i] = (float) beds[i];
      }
    }
    float[][] traces = new float[geometry.traceCount()][];
    Arrays.setAll(traces, trace -> columns[geometry.column(trace)]);
    return new Survey(Sampling.inTime(beds.length, 4), geometry, traces)
        .filtered(f -> Math.pow(f / peakFrequency, 2) * Math.exp(-Math.pow(f / peakFrequency, 2)));
  }

  Survey part(int from, int count) {
    return new Survey(
        sampling, LineGeometry.ofTraces(count), Arrays.copyOfRange(traces, from, from + count));
  }

  Survey changed(IntFunction<float[]> traceAt) {
    return new Survey(
        sampling,
        geometry,
        IntStream.range(0, traces.length).mapToObj(traceAt).toArray(float[][]::new));
  }

  Survey filtered(DoubleUnaryOperator gainAtFrequency) {
    DoubleFFT_1D fft = new DoubleFFT_1D(FFT_SIZE);
    return changed(trace -> filter(fft, traces[trace], gainAtFrequency));
  }

  /** Multiplies what lies under a 100 ms zone by exp(−π f t*), and keeps the level at 25 Hz. */
  Survey absorbed(Horizon middle, double[] loss) {
    DoubleFFT_1D fft = new DoubleFFT_1D(FFT_SIZE);
    return changed(
        trace -> {
          float[] own = traces[trace];
          if (loss[trace] == 0) {
            return own;
          }
          float[] lossy = filter(fft, own, f -> Math.exp(-Math.PI * (f - 25) * loss[trace] / 1000));
          for (int i = 0; i < own.length; i++) {
            double through = (sampling.timeAt(i) - middle.time(trace)) / 100 + 0.5;
            lossy[i] = (float) (own[i] + Math.max(0, Math.min(1, through)) * (lossy[i] - own[i]));
          }
          return lossy;
        });
  }

  /** Adds white noise whose rms is a share of that of the 800 ms below a time. */
  Survey noisy(double share, double time) {
    int from = sampling.nearest(time);
    int to = sampling.nearest(time + 800);
    double power =
        Arrays.stream(traces)
            .flatMapToDouble(
                trace -> IntStream.range(from, to).mapToDouble(i -> trace[i] * trace[i]))
            .average()
            .orElseThrow();
    return changed(
        trace ->
            Signals.mix(
                1,
                traces[trace],
                share * Math.sqrt(power),
                Signals.noise(sampling.count(), 7919L * trace)));
  }

  private float[] filter(DoubleFFT_1D fft, float[] trace, DoubleUnaryOperator gain) {
    double[] spectrum = new double[FFT_SIZE];
    Floats.widen(trace, trace.length, spectrum);
    fft.realForward(spectrum);
    for (int k = 0; k < FFT_SIZE; k++) {
      int bin = k == 1 ? FFT_SIZE / 2 : k / 2;
      spectrum[k] *= gain.applyAsDouble(2 * sampling.nyquist() * bin / FFT_SIZE);
    }
    fft.realInverse(spectrum, true);
    float[] filtered = new float[trace.length];
    Floats.saturate(spectrum, 0, trace.length, filtered);
    return filtered;
  }

  Horizon horizon(IntToDoubleFunction timeOnTrace) {
    return Horizon.of("zone", geometry, timeOnTrace);
  }

  /** A flat-topped loss about a place on the grid; its half-width is in traces. */
  double[] patch(double loss, double row, double column, double halfWidth) {
    return IntStream.range(0, traces.length)
        .mapToDouble(
            trace -> Math.hypot(geometry.row(trace) - row, geometry.column(trace) - column))
        .map(away -> loss * Math.max(0, Math.min(1, 2.2 * (1 - away / halfWidth))))
        .toArray();
  }

  Volume volume() {
    return new MemoryVolume("survey", sampling, geometry, traces);
  }

  HorizonMap map(Horizon horizon) {
    return map(Extraction.on(horizon), "absorption", Execution.allCores());
  }

  HorizonMap map(Extraction extraction, String chain, Execution execution) {
    return HorizonAnalysis.plan(
            volume(), Chain.parse(chain), Steps.of(new Absorption()), extraction)
        .compute(execution);
  }
}
