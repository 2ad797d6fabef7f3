package org.spectrace.core.engine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Transform;

/**
 * A chain planned for one volume. It can be run any number of times, also at once, on any part of
 * the volume; a part's values are those that the whole would have there.
 */
public final class Analysis {
  private final Chain chain;
  private final List<Path> stepFiles;
  private final Planner.Planned planned;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();

  private Analysis(Volume volume, CheckedChain checked, Scope scope) {
    chain = checked.explicit();
    stepFiles = checked.files();
    planned = Planner.plan(volume, checked, scope, warnings::add);
    ThreadMemory.of(planned.pipeline()).check();
  }

  /** Plans a chain of installed steps; see {@link #plan(Volume, Chain, Steps)}. */
  public static Analysis plan(Volume volume, Chain chain) {
    return plan(volume, chain, Steps.installed());
  }

  /**
   * Checks a chain and plans it. Planning may read traces, to estimate a wavelet for example.
   *
   * @throws InputException if the chain cannot work on this volume
   */
  public static Analysis plan(Volume volume, Chain chain, Steps steps) {
    return plan(volume, chain, steps, Scope.VOLUME);
  }

  /** Plans a chain for the samples between two horizons, which its attributes are told of. */
  public static Analysis planWithin(Volume volume, Chain chain, Steps steps, Layer layer) {
    return plan(
        volume, chain, steps, new Scope(Optional.empty(), Optional.empty(), Optional.of(layer)));
  }

  /**
   * Plans a chain for a map, so that it may have map attributes. {@code HorizonAnalysis} does this.
   *
   * @param zone the window about the horizon, or the interval below it
   * @param layer the interval, where a second horizon ends it
   */
  public static Analysis planAlong(
      Volume volume,
      Chain chain,
      Steps steps,
      Horizon horizon,
      Optional<Layer> zone,
      Optional<Layer> layer) {
    return plan(volume, chain, steps, new Scope(Optional.of(horizon), zone, layer));
  }

  private static Analysis plan(Volume volume, Chain chain, Steps steps, Scope scope) {
    CheckedChain checked = CheckedChain.of(chain, steps, DataShape.of(volume));
    CheckedChain.Link<Transform> transform = checked.transform();
    if (transform != null && checked.attributes().isEmpty()) {
      throw new InputException(
          "The transform "
              + transform.step().id()
              + " gives no output by itself; add an attribute after it ('spectrace list' shows them).");
    }
    return new Analysis(volume, checked, scope);
  }

  /** The input. */
  public Volume volume() {
    return planned.pipeline().volume();
  }

  /** The files that are read: the volume's, and those that the steps' options name. */
  public List<Path> inputFiles() {
    return Stream.concat(volume().file().stream(), stepFiles.stream()).toList();
  }

  /** The chain with every default written out. */
  public Chain chain() {
    return chain;
  }

  /** What each trace gives: the attributes' outputs in chain order, or else the filtered trace. */
  public List<Output> outputs() {
    return planned.outputs();
  }

  /** What the steps have had to tell the user so far, a sentence each. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Streams results to a sink, in memory that does not grow with the traces' data.
   *
   * @throws java.util.concurrent.CancellationException if the progress cancels or the calling
   *     thread is interrupted
   * @throws StepFailure if a step's code fails
   */
  public void run(Request request, Sink sink, Execution execution) {
    Scheduler.run(planned.pipeline(), request, sink, execution);
  }

  /** Whether an output is a map attribute's, which {@link #maps} gives and a run leaves unset. */
  public boolean isMap(int output) {
    return planned.maps().stream().anyMatch(pass -> pass.outputs().contains(output));
  }

  /** Computes the map attributes on the whole horizon: a value on each trace, by output. */
  public Map<Integer, float[]> maps(Execution execution) {
    Map<Integer, float[]> maps = new HashMap<>();
    planned.maps().forEach(pass -> pass.computeInto(maps, execution));
    return maps;
  }

  /** Computes a request into memory, as {@code [output][position][sample - span.from()]}. */
  public float[][][] compute(Request request, Execution execution) {
    float[][][] results = new float[outputs().size()][request.size()][];
    run(
        request,
        (position, span, outputs) -> {
          for (int output = 0; output < outputs.length; output++) {
            results[output][position] = Arrays.copyOfRange(outputs[output], span.from(), span.to());
          }
        },
        execution);
    return results;
  }
}
