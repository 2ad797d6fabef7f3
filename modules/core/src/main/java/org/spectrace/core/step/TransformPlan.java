package org.spectrace.core.step;

import java.util.function.Supplier;

/** How a transform will run on one input. */
public final class TransformPlan {
  /** Small enough for a usual plane to stay in the processor's cache. */
  private static final int CACHED_BLOCK = 768;

  private final Reach reach;
  private final Supplier<TransformWorker> workers;
  private final int blockSamples;

  private TransformPlan(Reach reach, Supplier<TransformWorker> workers, int blockSamples) {
    if (reach.traces() > 0 || blockSamples < 1) {
      throw new IllegalArgumentException(
          "A transform reads one trace, in blocks of 1 sample or more");
    }
    this.reach = reach;
    this.workers = workers;
    this.blockSamples = blockSamples;
  }

  /** A plan whose supplier is called once for each thread. */
  public static TransformPlan of(Reach reach, Supplier<TransformWorker> workers) {
    return new TransformPlan(reach, workers, CACHED_BLOCK);
  }

  /**
   * This plan with longer blocks, for a transform that pays at each block's ends. Memory caps them.
   */
  public TransformPlan inBlocksOf(int samples) {
    return new TransformPlan(reach, workers, samples);
  }

  /** What the workers read around each sample. */
  public Reach reach() {
    return reach;
  }

  /** A worker for one thread. */
  public TransformWorker newWorker() {
    return workers.get();
  }

  /** The length of block that the transform prefers. */
  public int blockSamples() {
    return blockSamples;
  }
}
