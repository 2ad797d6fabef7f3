package org.spectrace.core.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.MapInput;
import org.spectrace.core.step.MapPlan;

/**
 * A map attribute as planned.
 *
 * @param filtered what gives its traces
 * @param outputs the positions of its outputs among the chain's
 */
record MapPass(String stepId, MapPlan plan, Pipeline filtered, List<Integer> outputs) {
  /** Computes the maps, and puts each under its output's position. */
  void computeInto(Map<Integer, float[]> maps, Execution execution) {
    StepFailure.guard(
        stepId,
        () -> {
          float[][] values = plan.worker().compute(new Input(filtered, execution));
          for (int k = 0; k < outputs.size(); k++) {
            if (values[k].length != filtered.volume().geometry().traceCount()) {
              throw new IllegalStateException("Its map has not one value for each trace");
            }
            maps.put(outputs.get(k), values[k]);
          }
        });
  }

  private record Input(Pipeline filtered, Execution execution) implements MapInput {
    @Override
    public void read(int[] traces, IntFunction<Span> spanOnTrace, Reader reader) {
      Scheduler.run(
          filtered,
          Request.varying(traces, position -> spanOnTrace.apply(traces[position])),
          (position, span, outputs) -> reader.accept(traces[position], span, outputs[0]),
          new Execution(execution.threads(), new CancellationOnly(execution.progress())));
    }

    @Override
    public void forEach(int count, IntConsumer task) {
      AtomicInteger next = new AtomicInteger();
      Threads threads = new Threads();
      threads.run(
          Math.min(count, execution.threads()),
          () -> {
            for (int i = next.getAndIncrement();
                i < count && !threads.failed();
                i = next.getAndIncrement()) {
              if (execution.progress().cancelled()) {
                throw new CancellationException("Cancelled.");
              }
              task.accept(i);
            }
          });
    }

    @Override
    public void report(double share) {
      int traces = filtered.volume().geometry().traceCount();
      execution.progress().checkpoint(Math.round(share * traces), traces);
    }
  }

  /** Reading is one part of the step's work, and the step alone knows how large a part. */
  private record CancellationOnly(Progress progress) implements Progress {
    @Override
    public void report(long done, long total) {}

    @Override
    public boolean cancelled() {
      return progress.cancelled();
    }
  }
}
