package org.spectrace.core.engine;

import org.spectrace.core.model.Span;

/** Takes results as they are computed. */
@FunctionalInterface
public interface Sink {
  /**
   * Takes one trace's results. Calls come from several threads at once and in any order.
   *
   * @param position the trace's position in the request
   * @param outputs {@code [output][sample]}, counted from the top of the trace and set within the
   *     span; the arrays are used again after the call
   */
  void accept(int position, Span span, float[][] outputs);
}
