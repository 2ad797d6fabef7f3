package org.spectrace.core.engine;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** The traces to compute, and the samples of each. */
public final class Request {
  private final int[] traces;
  private final IntFunction<Span> spans;

  private Request(int[] traces, IntFunction<Span> spans) {
    this.traces = traces.clone();
    this.spans = spans;
  }

  /** Every sample of every trace, in file order. */
  public static Request all(Volume volume) {
    return of(
        IntStream.range(0, volume.geometry().traceCount()).toArray(), volume.sampling().all());
  }

  /** The same samples of some traces. */
  public static Request of(int[] traces, Span span) {
    return new Request(traces, position -> span);
  }

  /** Some traces, each with its own samples, as along a horizon. The function takes a position. */
  public static Request varying(int[] traces, IntFunction<Span> spanAtPosition) {
    return new Request(traces, spanAtPosition);
  }

  /** The number of traces. */
  public int size() {
    return traces.length;
  }

  /** The volume's index of the trace at a position in this request. */
  public int trace(int position) {
    return traces[position];
  }

  /** The samples wanted of the trace at a position. */
  public Span span(int position) {
    return spans.apply(position);
  }
}
