package org.spectrace.core.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.step.TracePlan;

/**
 * Planned work that reads some of a stage's channels and writes some of the next one's.
 *
 * @param inputs the upstream channels that the workers see, from their channel 0
 * @param outputs the channels that they write
 */
record Operation(String stepId, TracePlan plan, List<Integer> inputs, List<Integer> outputs) {
  /** Work on the one channel that a volume or a filter gives. */
  static Operation onTraces(String stepId, TracePlan plan, List<Integer> outputs) {
    return new Operation(stepId, plan, List.of(0), outputs);
  }

  /** {@code count} channel numbers from {@code first}. */
  static List<Integer> channels(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }

  /** The chosen arrays, not copied. */
  static float[][] select(float[][] arrays, List<Integer> chosen) {
    return chosen.stream().map(channel -> arrays[channel]).toArray(float[][]::new);
  }
}
