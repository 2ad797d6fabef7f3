package org.spectrace.core.step;

import java.util.List;
import java.util.function.Supplier;

/** How a filter or a trace attribute will run on one input. */
public final class TracePlan {
  private final Reach reach;
  private final Supplier<TraceWorker> workers;
  private final List<Output> outputs;

  private TracePlan(Reach reach, Supplier<TraceWorker> workers, List<Output> outputs) {
    this.reach = reach;
    this.workers = workers;
    this.outputs = List.copyOf(outputs);
  }

  /** A plan that gives the declared outputs. The supplier is called once for each thread. */
  public static TracePlan of(Reach reach, Supplier<TraceWorker> workers) {
    return new TracePlan(reach, workers, List.of());
  }

  /** This plan with outputs that depend on the parameters, in place of the declared ones. */
  public TracePlan withOutputs(List<Output> planned) {
    return new TracePlan(reach, workers, planned);
  }

  /** What the workers read around each sample. */
  public Reach reach() {
    return reach;
  }

  /** A worker for one thread. */
  public TraceWorker newWorker() {
    return workers.get();
  }

  /** The outputs, or none if they are the declared ones. */
  public List<Output> outputs() {
    return outputs;
  }
}
