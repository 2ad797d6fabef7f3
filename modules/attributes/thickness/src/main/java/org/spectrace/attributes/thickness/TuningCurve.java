package org.spectrace.attributes.thickness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectrace.core.model.Range;
import org.spectrace.core.wavelet.Wavelet;

/** The peak amplitude of a bed's response as it thickens. Times are in samples. */
record TuningCurve(Wavelet wavelet, double topStrength, double baseStrength) {
  private static final int POINTS_PER_PERIOD = 128;

  double amplitude(double thickness) {
    Bed bed = new Bed(0, thickness, topStrength, baseStrength, 0, 0, false);
    double step = wavelet.period() / POINTS_PER_PERIOD;
    Range body = wavelet.body();
    return IntStream.rangeClosed(0, (int) ((body.to() - body.from() + thickness) / step))
        .mapToDouble(i -> Math.abs(bed.response(wavelet, body.from() + i * step)))
        .max()
        .orElseThrow();
  }

  /** The thickness at which equal and opposite interfaces are brightest. */
  static double tuningThickness(Wavelet wavelet) {
    TuningCurve opposite = new TuningCurve(wavelet, 1, -1);
    double[] amplitudes = new double[POINTS_PER_PERIOD];
    double step = wavelet.period() / POINTS_PER_PERIOD;
    Arrays.setAll(amplitudes, i -> opposite.amplitude(i * step));
    return step
        * IntStream.range(0, amplitudes.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> amplitudes[i]))
            .orElseThrow();
  }
}
