package org.spectrace.core.model;

import java.util.Arrays;

/** A volume whose traces are arrays. */
public final class MemoryVolume implements Volume {
  private final String name;
  private final Sampling sampling;
  private final Geometry geometry;
  private final float[][] traces;

  /** Wraps the traces, which are not copied and must not change afterwards. */
  public MemoryVolume(String name, Sampling sampling, Geometry geometry, float[][] traces) {
    if (traces.length != geometry.traceCount()
        || Arrays.stream(traces).anyMatch(trace -> trace.length != sampling.count())) {
      throw new IllegalArgumentException("The traces do not fit the sampling and geometry");
    }
    this.name = name;
    this.sampling = sampling;
    this.geometry = geometry;
    this.traces = traces;
  }

  /** A line of traces that start at 0 ms and are sampled {@code interval} ms apart. */
  public static MemoryVolume line(double interval, float[]... traces) {
    return new MemoryVolume(
        "line",
        Sampling.inTime(traces[0].length, interval),
        LineGeometry.ofTraces(traces.length),
        traces);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public void read(int trace, Span span, float[] samples) {
    System.arraycopy(traces[trace], span.from(), samples, span.from(), span.length());
  }
}
