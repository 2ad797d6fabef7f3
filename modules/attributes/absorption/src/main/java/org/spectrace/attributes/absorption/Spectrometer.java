package org.spectrace.attributes.absorption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.DotProduct;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.Silence;
import org.spectrace.core.signal.Taper;

/** Takes the spectra of a trace's windows. Threads may share it. */
final class Spectrometer {
  /** The share of a trace's peak up to which a sample is silent. */
  private static final double QUIET = 1e-6;

  /** A window with less than this share of the strongest one's energy holds no reflection. */
  private static final double FAINT = 0.003;

  /** The edge of a mute spreads over all frequencies, so a window on one is a last resort. */
  private static final double ON_SILENCE = 1e-3;

  /** Keeps a logarithm finite; the trace's peak is near 1. */
  private static final double LEAST_POWER = 1e-20;

  /**
   * The natural logarithm of a window's power at each frequency, and what the window counts for.
   */
  static final class Spectrum {
    final double[] logPower;
    final double weight;

    Spectrum(double[] logPower, double weight) {
      this.logPower = logPower;
      this.weight = weight;
    }
  }

  private final Windows windows;
  private final float[] taper;
  private final float[][] cosines;
  private final float[][] sines;

  Spectrometer(Windows windows, double[] frequencies) {
    this.windows = windows;
    int length = windows.length();
    taper = new float[length];
    cosines = new float[frequencies.length][length];
    sines = new float[frequencies.length][length];
    for (int i = 0; i < length; i++) {
      taper[i] = (float) Taper.HANN.at(Math.abs(2 * i + 1 - length) / (double) length);
      for (int k = 0; k < frequencies.length; k++) {
        double phase = i * windows.sampling().radiansPerSample(frequencies[k]);
        cosines[k][i] = (float) Math.cos(phase);
        sines[k][i] = (float) Math.sin(phase);
      }
    }
  }

  /**
   * The spectra on one side, from the zone outward; none if that side is silent.
   *
   * @param trace the trace whose zone places the windows
   * @param samples counted from the top of the trace
   */
  List<Spectrum> spectra(int trace, Side side, float[] samples) {
    Span span = windows.span(trace, side);
    float[] part = Arrays.copyOfRange(samples, span.from(), span.to());
    float peak = Floats.peak(part, 0, part.length);
    double mean = 0;
    for (int i = 0; i < part.length; i++) {
      part[i] /= peak;
      mean += part[i] / (double) part.length;
    }
    List<Span> live = Silence.liveStretches(part, part.length, QUIET);
    float[][] tapered = new float[windows.count(trace, side)][taper.length];
    double[] energies = new double[tapered.length];
    for (int window = 0; window < tapered.length; window++) {
      int start = windows.start(trace, side, window) - span.from();
      for (int i = 0; i < taper.length; i++) {
        // A constant bias would leak into the lowest frequency.
        float sample = part[start + i];
        tapered[window][i] = sample == 0 ? 0 : (float) (taper[i] * (sample - mean));
      }
      energies[window] = DotProduct.of(tapered[window], tapered[window], taper.length);
    }
    double strongest = Arrays.stream(energies).max().orElseThrow();
    if (!(strongest > 0)) {
      return List.of();
    }
    List<Spectrum> spectra = new ArrayList<>();
    for (int window = 0; window < tapered.length; window++) {
      int start = windows.start(trace, side, window) - span.from();
      Span covered = new Span(start, start + taper.length);
      double share = energies[window] / strongest;
      double worth =
          live.stream().anyMatch(stretch -> stretch.covers(covered))
              ? Math.min(1, share / FAINT)
              : ON_SILENCE * share;
      spectra.add(new Spectrum(logPower(tapered[window], peak), worth * windows.weight(window)));
    }
    return spectra;
  }

  private double[] logPower(float[] tapered, double peak) {
    double[] logPower = new double[cosines.length];
    for (int k = 0; k < logPower.length; k++) {
      double real = DotProduct.of(tapered, cosines[k], tapered.length);
      double imaginary = DotProduct.of(tapered, sines[k], tapered.length);
      logPower[k] = Math.log((real * real + imaginary * imaginary + LEAST_POWER) * peak * peak);
    }
    return logPower;
  }
}
