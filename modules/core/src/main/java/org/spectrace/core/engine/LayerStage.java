package org.spectrace.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.TraceWorker;

/** Runs one layer's operations on one thread. */
final class LayerStage implements Stage {
  private final Stage upstream;
  private final Geometry geometry;
  private final int samples;
  private final Reach reach;
  private final int rowRadius;
  private final int width;
  private final int[] neighbours;
  private final float[][][] inputs;
  private final float[][] outputs;
  private final List<Runner> runners;

  LayerStage(Stage upstream, List<Operation> layer, Volume volume) {
    this.upstream = upstream;
    geometry = volume.geometry();
    samples = volume.sampling().count();
    reach = Pipeline.reachOf(layer);
    rowRadius = geometry.rows() == 1 ? 0 : reach.traces();
    width = 2 * reach.traces() + 1;
    neighbours = new int[(2 * rowRadius + 1) * width];
    inputs = new float[neighbours.length][][];
    outputs = new float[Pipeline.channelsOf(layer)][samples];
    runners = layer.stream().map(Runner::new).toList();
  }

  @Override
  public void demand(int trace, Span span) {
    Span read = reach.around(span, samples);
    findNeighbours(trace);
    for (int neighbour : neighbours) {
      if (neighbour != Geometry.NO_TRACE) {
        upstream.demand(neighbour, read);
      }
    }
  }

  @Override
  public float[][] compute(int trace, Span span) {
    Span read = reach.around(span, samples);
    findNeighbours(trace);
    for (int cell = 0; cell < neighbours.length; cell++) {
      if (neighbours[cell] != Geometry.NO_TRACE) {
        inputs[cell] = upstream.compute(neighbours[cell], read);
      }
    }
    for (Runner runner : runners) {
      runner.run(span);
    }
    for (int neighbour : neighbours) {
      if (neighbour != Geometry.NO_TRACE) {
        upstream.release(neighbour);
      }
    }
    return outputs;
  }

  @Override
  public void clear() {
    upstream.clear();
  }

  private void findNeighbours(int trace) {
    int top = geometry.row(trace) - rowRadius;
    int left = geometry.column(trace) - reach.traces();
    for (int cell = 0; cell < neighbours.length; cell++) {
      neighbours[cell] = geometry.traceAt(top + cell / width, left + cell % width);
    }
  }

  /** One operation's worker, and its view of the layer's inputs. */
  private final class Runner implements Neighbourhood {
    private final String stepId;
    private final int radius;
    private final int[] channels;
    private final TraceWorker worker;
    private final float[][] written;

    Runner(Operation operation) {
      stepId = operation.stepId();
      radius = operation.plan().reach().traces();
      channels = operation.inputs().stream().mapToInt(Integer::intValue).toArray();
      worker = StepFailure.guarded(stepId, operation.plan()::newWorker);
      written = Operation.select(outputs, operation.outputs());
    }

    void run(Span span) {
      try {
        worker.compute(this, span, written);
      } catch (Throwable e) {
        throw StepFailure.blame(stepId, e);
      }
    }

    @Override
    public float[] trace() {
      return inputs[cell(0, 0)][channels[0]];
    }

    @Override
    public float @Nullable [] channel(int channel, int rowOffset, int columnOffset) {
      return index(rowOffset, columnOffset) == Geometry.NO_TRACE
          ? null
          : inputs[cell(rowOffset, columnOffset)][channels[channel]];
    }

    @Override
    public int index(int rowOffset, int columnOffset) {
      if (Math.abs(rowOffset) > radius || Math.abs(columnOffset) > radius) {
        throw new IndexOutOfBoundsException("A neighbour beyond the plan's reach of " + radius);
      }
      return Math.abs(rowOffset) > rowRadius
          ? Geometry.NO_TRACE
          : neighbours[cell(rowOffset, columnOffset)];
    }

    private int cell(int rowOffset, int columnOffset) {
      return (rowOffset + rowRadius) * width + columnOffset + reach.traces();
    }
  }
}
