package org.spectrace.core.step;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.spectrace.core.model.Span;

/**
 * The traces and threads with which a {@link MapPlan} works. Each method ends the work if the user
 * has cancelled it. The engine implements it; later releases may add methods.
 */
public interface MapInput {
  /** Takes filtered traces, from several threads at once and in any order. */
  @FunctionalInterface
  interface Reader {
    /**
     * The samples count from the top of the trace, are set within the span, and are not to keep.
     */
    void accept(int trace, Span span, float[] samples);
  }

  /** Reads a span of each of some traces. The function takes a trace's index in the volume. */
  void read(int[] traces, IntFunction<Span> spanOnTrace, Reader reader);

  /** Does tasks 0 to {@code count - 1} on the run's threads, in any order, and waits for them. */
  void forEach(int count, IntConsumer task);

  /** Tells the user what share of the work is done, from 0 to 1. */
  void report(double share);
}
