package org.spectrace.core.step;

import java.util.List;

/** How a {@link MapAttribute} will run on one horizon. */
public final class MapPlan {
  /** Computes the maps. It may be called more than once, also at the same time. */
  @FunctionalInterface
  public interface Worker {
    /** The maps as {@code [output][trace]}, over every trace of the volume, NaN where unknown. */
    float[][] compute(MapInput input);
  }

  private final Worker worker;
  private final List<Output> outputs;

  private MapPlan(Worker worker, List<Output> outputs) {
    this.worker = worker;
    this.outputs = List.copyOf(outputs);
  }

  /** A plan that gives the declared outputs. */
  public static MapPlan of(Worker worker) {
    return new MapPlan(worker, List.of());
  }

  /** This plan with outputs that depend on the parameters, in place of the declared ones. */
  public MapPlan withOutputs(List<Output> planned) {
    return new MapPlan(worker, planned);
  }

  /** What computes the maps. */
  public Worker worker() {
    return worker;
  }

  /** The outputs, or none if they are the declared ones. */
  public List<Output> outputs() {
    return outputs;
  }
}
