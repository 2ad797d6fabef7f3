package org.spectrace.benchmarks;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Single-precision multiply-adds and nothing else: the most that any kernel could do. */
final class PeakLoop {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Independent sums: more than the multipliers times their latency, fewer than the registers. */
  private static final int SUMS = 12;

  private static final int STEPS = 2000;
  private static final int CALLS = 20_000;

  private PeakLoop() {}

  /** Runs the loop on each of so many threads, and gives the multiply-adds done. */
  static double run(int threads) {
    return IntStream.range(0, threads).parallel().mapToDouble(thread -> repeat()).sum();
  }

  private static double repeat() {
    float[] sums = new float[SUMS * LANES];
    for (int call = 0; call < CALLS; call++) {
      sweep(sums, 0.5f);
    }
    return (double) CALLS * STEPS * sums.length;
  }

  private static void sweep(float[] sums, float factor) {
    FloatVector x = FloatVector.broadcast(SPECIES, factor);
    FloatVector a = FloatVector.fromArray(SPECIES, sums, 0);
    FloatVector b = FloatVector.fromArray(SPECIES, sums, LANES);
    FloatVector c = FloatVector.fromArray(SPECIES, sums, 2 * LANES);
    FloatVector d = FloatVector.fromArray(SPECIES, sums, 3 * LANES);
    FloatVector e = FloatVector.fromArray(SPECIES, sums, 4 * LANES);
    FloatVector f = FloatVector.fromArray(SPECIES, sums, 5 * LANES);
    FloatVector g = FloatVector.fromArray(SPECIES, sums, 6 * LANES);
    FloatVector h = FloatVector.fromArray(SPECIES, sums, 7 * LANES);
    FloatVector i = FloatVector.fromArray(SPECIES, sums, 8 * LANES);
    FloatVector j = FloatVector.fromArray(SPECIES, sums, 9 * LANES);
    FloatVector k = FloatVector.fromArray(SPECIES, sums, 10 * LANES);
    FloatVector l = FloatVector.fromArray(SPECIES, sums, 11 * LANES);
    for (int step = 0; step < STEPS; step++) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
      k = x.fma(x, k);
      l = x.fma(x, l);
    }
    a.intoArray(sums, 0);
    b.intoArray(sums, LANES);
    c.intoArray(sums, 2 * LANES);
    d.intoArray(sums, 3 * LANES);
    e.intoArray(sums, 4 * LANES);
    f.intoArray(sums, 5 * LANES);
    g.intoArray(sums, 6 * LANES);
    h.intoArray(sums, 7 * LANES);
    i.intoArray(sums, 8 * LANES);
    j.intoArray(sums, 9 * LANES);
    k.intoArray(sums, 10 * LANES);
    l.intoArray(sums, 11 * LANES);
  }
}
