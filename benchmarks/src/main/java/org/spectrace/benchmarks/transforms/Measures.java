package org.spectrace.benchmarks.transforms;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;

/**
 * The figures of one transform, as docs/transforms.md defines them.
 *
 * @param transform the step and its options, as typed
 */
record Measures(String transform) {
  private static final double TONE_STEP = 0.1;
  private static final int TRIALS = 100;
  private static final int NINE_IN_TEN = 90;
  private static final double HERTZ_ALLOWED = 5;
  private static final int QUIETEST = -48;
  private static final int TIMED_TRACES = 32;
  private static final double WARM_UP_NANOS = 2e9;
  private static final double ROUND_NANOS = 2e8;
  private static final int ROUNDS = 5;

  /** The duration of a reflection at half its amplitude, in ms, at a frequency. */
  double duration(int frequency) {
    float[] trace = Traces.of(1000, time -> Traces.reflection(time - 500));
    return Traces.INTERVAL * halfWidth(Traces.plane(transform, "" + frequency, trace)[0]);
  }

  /** The width of a tone at half its amplitude, in Hz, over the middle of a trace of 2 s. */
  double bandwidth(int frequency) {
    float[] trace = Traces.of(2000, time -> Traces.tone(frequency, time));
    String around = 0.3 * frequency + ":" + 2 * frequency + ":" + TONE_STEP;
    float[][] plane = Traces.plane(transform, around, trace);
    float[] mean = new float[plane.length];
    for (int row = 0; row < plane.length; row++) {
      for (int i = Traces.sample(800); i < Traces.sample(1200); i++) {
        mean[row] += plane[row][i];
      }
    }
    return TONE_STEP * halfWidth(mean);
  }

  /** The amplitude midway between two reflections 400 ms apart, over theirs, at 30 Hz. */
  double ghost() {
    float[] trace =
        Traces.of(1000, time -> Traces.reflection(time - 300) + Traces.reflection(time - 700));
    float[] row = Traces.plane(transform, "30", trace)[0];
    return row[Traces.sample(500)] / row[Traces.sample(300)];
  }

  /** The strongest noise, in dB, at which a reflection's peak frequency holds nine times in ten. */
  int noiseTolerated() {
    double clean = peakFrequencies(0, 1)[0];
    int held = QUIETEST;
    int lost = 0;
    while (lost - held > 1) {
      int level = (held + lost) / 2;
      long close =
          Arrays.stream(peakFrequencies(Math.pow(10, level / 20.0), TRIALS))
              .filter(found -> Math.abs(found - clean) <= HERTZ_ALLOWED)
              .count();
      if (close >= NINE_IN_TEN) {
        held = level;
      } else {
        lost = level;
      }
    }
    return held;
  }

  private double[] peakFrequencies(double noise, int trials) {
    Random random = new Random(1);
    float[][] traces = new float[trials][];
    Arrays.setAll(
        traces,
        trial ->
            Traces.of(500, time -> Traces.reflection(time - 250) + noise * random.nextGaussian()));
    int centre = Traces.sample(250);
    Request request =
        Request.of(IntStream.range(0, trials).toArray(), new Span(centre, centre + 1));
    Analysis analysis = peakFrequency(MemoryVolume.line(Traces.INTERVAL, traces));
    return Arrays.stream(analysis.compute(request, Execution.allCores())[0])
        .mapToDouble(value -> value[0])
        .toArray();
  }

  /** The processor time that a trace's peak frequency takes, in ms: the best of warm rounds. */
  double cost() {
    Random random = new Random(2);
    float[][] traces =
        Stream.generate(() -> Traces.crowded(random)).limit(TIMED_TRACES).toArray(float[][]::new);
    Analysis analysis = peakFrequency(MemoryVolume.line(4, traces));
    nanosPerTrace(analysis, WARM_UP_NANOS);
    return IntStream.range(0, ROUNDS)
            .mapToDouble(round -> nanosPerTrace(analysis, ROUND_NANOS))
            .min()
            .orElseThrow()
        / 1e6;
  }

  /** Reads the worker's own clock after each trace, which leaves out setting it up. */
  private static double nanosPerTrace(Analysis analysis, double atLeast) {
    long nanos = 0;
    long traces = 0;
    while (nanos < atLeast) {
      AtomicLong first = new AtomicLong(-1);
      AtomicLong last = new AtomicLong();
      analysis.run(
          Request.all(analysis.volume()),
          (position, span, outputs) -> {
            last.set(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
            first.compareAndSet(-1, last.get());
          },
          new Execution(1, Progress.NONE));
      nanos += last.get() - first.get();
      traces += TIMED_TRACES - 1;
    }
    return (double) nanos / traces;
  }

  private Analysis peakFrequency(Volume line) {
    return Analysis.plan(line, Chain.parse(transform + " --freqs 5:80:1 peak-frequency"));
  }

  /** The steps between the outermost crossings of half the peak. */
  private static double halfWidth(float[] values) {
    double half = Floats.peak(values, 0, values.length) / 2.0;
    int[] above = IntStream.range(0, values.length).filter(i -> values[i] >= half).toArray();
    int first = above[0];
    int last = above[above.length - 1];
    if (first == 0 || last == values.length - 1) {
      return Double.NaN;
    }
    return last
        - first
        + (values[first] - half) / (values[first] - values[first - 1])
        + (values[last] - half) / (values[last] - values[last + 1]);
  }
}
