package org.spectrace.desktop.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

/**
 * What a viewer shows: a chain on one section of a volume. The methods that take a {@link Progress}
 * read and compute, so they belong in a {@link Background}.
 */
public final class Scene {
  /** The most outputs of one chain that are kept and shown. */
  public static final int MOST_OUTPUTS = 5;

  private final Volume volume;
  private final Slice slice;
  private final Chain chain;
  private final Steps steps;
  private final Consumer<String> warnings;

  /**
   * A scene.
   *
   * @param warnings hears sentences for the user, on any thread and possibly more than once
   */
  public Scene(Volume volume, Slice slice, Chain chain, Steps steps, Consumer<String> warnings) {
    this.volume = volume;
    this.slice = slice;
    this.chain = chain;
    this.steps = steps;
    this.warnings = warnings;
  }

  /** The input. */
  public Volume volume() {
    return volume;
  }

  /** The section in sight. */
  public Slice slice() {
    return slice;
  }

  /** The chain, without a transform that no attribute reads. */
  public Chain chain() {
    return chain;
  }

  /** The options of a step in the chain. */
  public StepCall call(String stepId) {
    return chain.calls().get(positionOf(stepId));
  }

  /** The steps that come before one in the chain, to which a viewer can add its own. */
  public Chain chainBefore(String stepId) {
    return new Chain(chain.calls().subList(0, positionOf(stepId)));
  }

  /** Tells the user something, beside the view. Any thread may call it. */
  public void warn(String sentence) {
    warnings.accept(sentence);
  }

  /** The section as it is in the file. */
  public Section input(Progress progress) {
    return compute(Chain.EMPTY, progress).get(0).titled("Input");
  }

  /** The outputs of the scene's own chain; none if it has no step. */
  public List<Section> results(Progress progress) {
    return chain.calls().isEmpty() ? List.of() : compute(chain, progress);
  }

  /**
   * Runs any chain on the section in sight. Of more than {@link #MOST_OUTPUTS} outputs, an even
   * spread is kept and the user is told.
   *
   * @throws InputException if the chain cannot work or the sections would not fit in memory
   */
  public List<Section> compute(Chain any, Progress progress) {
    FieldTitles titles = FieldTitles.of(any, steps);
    return titles.during(() -> compute(any, titles, progress));
  }

  private List<Section> compute(Chain any, FieldTitles titles, Progress progress) {
    Analysis analysis = Analysis.plan(volume, any, steps);
    int[] kept = outputsToKeep(analysis.outputs().size());
    float[][][] values = allocate(kept.length);
    int[] columns =
        IntStream.range(0, slice.columns())
            .filter(column -> slice.trace(column) != Geometry.NO_TRACE)
            .toArray();
    if (columns.length > 0) {
      analysis.run(
          Request.of(Arrays.stream(columns).map(slice::trace).toArray(), volume.sampling().all()),
          (position, span, outputs) -> {
            for (int i = 0; i < kept.length; i++) {
              values[i][columns[position]] = Arrays.copyOf(outputs[kept[i]], span.to());
            }
          },
          Execution.allCores(progress));
    }
    List<String> ofReader = volume.warnings();
    ofReader.stream().map(FieldTitles.ofReader(volume)::in).forEach(warnings);
    analysis.warnings().stream()
        .filter(sentence -> !ofReader.contains(sentence))
        .map(titles::in)
        .forEach(warnings);
    return IntStream.range(0, kept.length)
        .mapToObj(i -> section(any, analysis.outputs().get(kept[i]), values[i]))
        .toList();
  }

  private Section section(Chain source, Output output, float[][] values) {
    String title = output.title();
    if (output.equals(Output.SEISMIC) && !source.calls().isEmpty()) {
      title =
          source.calls().stream()
              .map(call -> steps.get(call.id()).declaration().title())
              .collect(Collectors.joining(", "));
    }
    Sampling sampling = volume.sampling();
    return Section.of(output, sampling.domain(), slice.ruler(), Ruler.of(sampling), values)
        .titled(title);
  }

  private int[] outputsToKeep(int count) {
    if (count <= MOST_OUTPUTS) {
      return IntStream.range(0, count).toArray();
    }
    warn("Showing " + MOST_OUTPUTS + " of " + count + " outputs; an export writes them all.");
    return IntStream.range(0, MOST_OUTPUTS)
        .map(i -> i * (count - 1) / (MOST_OUTPUTS - 1))
        .toArray();
  }

  /** Every column starts as a hole. */
  private float[][][] allocate(int sections) {
    int samples = volume.sampling().count();
    long bytes = (long) Float.BYTES * sections * slice.columns() * samples;
    if (bytes > Runtime.getRuntime().maxMemory() / 4) {
      throw new InputException(
          "This view needs "
              + bytes / 1_000_000
              + " MB, more than there is room for; crop the data with 'spectrace run', or raise"
              + " -Xmx in SPECTRACE_JAVA_OPTS.");
    }
    float[] hole = new float[samples];
    Arrays.fill(hole, Float.NaN);
    float[][][] values = new float[sections][slice.columns()][];
    for (float[][] section : values) {
      Arrays.fill(section, hole);
    }
    return values;
  }

  private int positionOf(String stepId) {
    int position = chain.calls().stream().map(StepCall::id).toList().lastIndexOf(stepId);
    if (position < 0) {
      throw new IllegalArgumentException(stepId + " is not in the chain " + chain);
    }
    return position;
  }
}
