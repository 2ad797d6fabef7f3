package org.spectrace.models;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** A model's traces, made as they are read, so that a cube of any size can be written. */
record ModelVolume(
    String name,
    Sampling sampling,
    Geometry geometry,
    IntFunction<double[]> signal,
    double noiseRms,
    int seed)
    implements Volume {

  @Override
  public void read(int trace, Span span, float[] samples) {
    double[] clean = signal.apply(trace);
    // Random's sequence is fixed by its specification; mixing keeps the traces' seeds unrelated.
    Random noise =
        new Random(new SplittableRandom(((long) seed << Integer.SIZE) | trace).nextLong());
    for (int i = 0; i < span.to(); i++) {
      double value = noiseRms == 0 ? clean[i] : clean[i] + noiseRms * noise.nextGaussian();
      if (i >= span.from()) {
        samples[i] = (float) value;
      }
    }
  }
}
