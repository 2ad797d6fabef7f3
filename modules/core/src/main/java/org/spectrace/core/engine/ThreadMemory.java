package org.spectrace.core.engine;

import java.util.List;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;

/**
 * The memory that one thread needs for a pipeline: the engine's own buffers, and an allowance for
 * the steps' workers.
 */
record ThreadMemory(double bytes) {
  /** What a worker is taken to hold, in arrays as long as a trace. */
  private static final int WORKER_ARRAYS = 12;

  /** A time-frequency plane and a transform's tables. */
  private static final double FIXED_BYTES = 16e6;

  static ThreadMemory of(Pipeline pipeline) {
    double arrays = (double) Tiles.cachedTraces(pipeline) * pipeline.cachedChannels();
    for (List<Operation> layer : pipeline.layers()) {
      arrays += Pipeline.channelsOf(layer) + WORKER_ARRAYS * layer.size();
    }
    return new ThreadMemory(
        FIXED_BYTES + arrays * Float.BYTES * pipeline.volume().sampling().count());
  }

  /** How many such threads the heap has room for; at least one. */
  int affordableThreads() {
    return (int) Math.max(1, Limits.memory() / bytes);
  }

  /**
   * Checks that there is room for one.
   *
   * @throws InputException if there is not
   */
  void check() {
    Limits.requireMemory(
        bytes,
        "On traces this long, this chain",
        "ask for fewer outputs, frequencies or neighbouring traces");
  }
}
