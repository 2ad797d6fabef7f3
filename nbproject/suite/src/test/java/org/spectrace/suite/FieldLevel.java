package org.spectrace.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Signals;

/**
 * Some traces of a real survey with a horizon along their bedding, in which to plant a known
 * answer. Times are in ms.
 */
record FieldLevel(double interval, float[][] traces, double[] horizon) {
  static final int TRACES = 60;

  /** The ms on each side of the horizon over which the data's strength and period are taken. */
  private static final double AROUND = 100;

  /** A real file, with the traces and the times of it that are live. */
  record Survey(double interval, float[][] traces, int lineLength, double from, double to) {
    static List<Survey> all() {
      return List.of(
          read("penobscot_xl1155", 80, 521, 500, 3500),
          read("f3_il362", 0, 951, 350, 1550),
          read("f3_channel_cube", 0, 121, 70, 260));
    }

    private static Survey read(String name, int first, int lineLength, double from, double to) {
      try (Volume file = Volumes.open(PublicData.file("real/" + name + ".sgy"))) {
        float[][] traces =
            IntStream.range(first, file.geometry().traceCount())
                .mapToObj(file::trace)
                .toArray(float[][]::new);
        return new Survey(file.sampling().interval(), traces, lineLength, from, to);
      }
    }

    FieldLevel anywhere(Random random) {
      int first =
          lineLength * random.nextInt(traces.length / lineLength)
              + random.nextInt(lineLength - TRACES);
      float[][] part = Arrays.copyOfRange(traces, first, first + TRACES);
      double[] horizon = new double[TRACES];
      horizon[0] = random.nextDouble(from, to);
      for (int i = 1; i < TRACES; i++) {
        double dip = dip(part[i - 1], part[i], (int) (horizon[i - 1] / interval));
        horizon[i] = Math.max(from, Math.min(to, horizon[i - 1] + interval * dip));
      }
      return new FieldLevel(interval, part, horizon);
    }

    /** The least-squares shift in samples from one trace to the next, to first order. */
    private static double dip(float[] left, float[] right, int sample) {
      double change = 0;
      double steepness = 1e-30;
      for (int i = sample - 12; i <= sample + 12; i++) {
        double slope = (left[i + 1] - left[i - 1] + right[i + 1] - right[i - 1]) / 4.0;
        change += slope * (left[i] - right[i]);
        steepness += slope * slope;
      }
      return change / steepness;
    }
  }

  /** The peak frequency of the Ricker wavelet most like the data about the horizon. */
  double frequency() {
    return 1000 / (interval * Autocorrelation.period(around(), 100));
  }

  private List<float[]> around() {
    return IntStream.range(0, traces.length)
        .mapToObj(
            i ->
                Arrays.copyOfRange(
                    traces[i],
                    (int) Math.max(0, (horizon[i] - AROUND) / interval),
                    (int) Math.min(traces[i].length, (horizon[i] + AROUND) / interval)))
        .toList();
  }

  /**
   * With a bed that hangs from the horizon, under a Ricker wavelet.
   *
   * @param contrast the top's signed peak, over the rms of the data about it
   * @param base the base's strength over the top's
   */
  FieldLevel withBed(double ricker, double contrast, double base, double[] thickness) {
    List<float[]> around = around();
    int samples = around.stream().mapToInt(part -> part.length).sum();
    double peak = contrast * Math.sqrt(Autocorrelation.at(around, 0) / samples);
    float[][] planted = new float[traces.length][];
    Arrays.setAll(
        planted,
        i ->
            Signals.mix(
                1,
                traces[i],
                peak,
                Signals.of(
                    traces[i].length,
                    interval,
                    time ->
                        Signals.ricker(ricker, time - horizon[i])
                            + base * Signals.ricker(ricker, time - horizon[i] - thickness[i]))));
    return new FieldLevel(interval, planted, horizon);
  }

  /** The same traces, with the horizon later by so many ms on each. */
  FieldLevel lowered(IntToDoubleFunction by) {
    double[] times = new double[horizon.length];
    Arrays.setAll(times, i -> horizon[i] + by.applyAsDouble(i));
    return new FieldLevel(interval, traces, times);
  }

  /** With more traces after these, on which the horizon is not picked. */
  FieldLevel followedBy(float[][] more) {
    float[][] all = Arrays.copyOf(traces, traces.length + more.length);
    System.arraycopy(more, 0, all, traces.length, more.length);
    double[] times = Arrays.copyOf(horizon, all.length);
    Arrays.fill(times, horizon.length, all.length, Double.NaN);
    return new FieldLevel(interval, all, times);
  }

  /** With exp(−πf·loss) taken from the amplitude below a 40 ms zone about the horizon. */
  FieldLevel withAbsorber(double loss) {
    // The inverse Fourier transform of that factor, up to the Nyquist frequency.
    double decay = loss / (2 * interval);
    double[] kernel = new double[(int) (400 / interval)];
    Arrays.setAll(
        kernel,
        lag ->
            decay
                * (1 - Math.exp(-Math.PI * decay) * Math.cos(Math.PI * lag))
                / (Math.PI * (decay * decay + lag * lag)));
    float[][] planted = new float[traces.length][];
    for (int trace = 0; trace < traces.length; trace++) {
      float[] own = traces[trace];
      float[] lossy = new float[own.length];
      for (int i = 0; i < own.length; i++) {
        double below = Math.max(0, Math.min(1, 0.5 + (i * interval - horizon[trace]) / 40));
        lossy[i] += (float) ((1 - below) * own[i]);
        int end = below == 0 ? 0 : Math.min(own.length, i + kernel.length);
        for (int k = Math.max(0, i + 1 - kernel.length); k < end; k++) {
          lossy[k] += (float) (below * own[i] * kernel[Math.abs(k - i)]);
        }
      }
      planted[trace] = lossy;
    }
    return new FieldLevel(interval, planted, horizon);
  }

  /** A channel's thickness on each trace: a parabola from bank to bank. */
  static double[] channel(double thickest) {
    return IntStream.range(0, TRACES)
        .mapToDouble(i -> thickest * (1 - Math.pow(2 * (i + 0.5) / TRACES - 1, 2)))
        .toArray();
  }

  /** A chain's values along the horizon. */
  HorizonMap map(String chain) {
    return map(MemoryVolume.line(interval, traces), chain, horizon);
  }

  static HorizonMap map(Volume volume, String chain, double[] times) {
    Extraction along = Extraction.on(new Horizon("picks", volume.geometry(), times));
    return HorizonAnalysis.plan(volume, Chain.parse(chain), Steps.installed(), along)
        .compute(Execution.allCores());
  }
}
