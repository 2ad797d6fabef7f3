package org.spectrace.desktop.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionBuilder;
import org.spectrace.desktop.api.figure.Shading;

/**
 * What a viewer shows: a chain on one section or map of a volume. Equal scenes give the same
 * pictures. The methods that take a {@link Progress} read and compute, so they belong in a {@link
 * Background}.
 */
public final class Scene {
  /** The most outputs of one chain that are kept and shown. */
  public static final int MOST_OUTPUTS = 5;

  private final Volume volume;
  private final Slice slice;
  private final Chain chain;
  private final Steps steps;
  private final Consumer<String> warnings;
  private final int mostOutputs;

  /**
   * A scene.
   *
   * @param warnings hears sentences for the user, on any thread and possibly more than once
   */
  public Scene(Volume volume, Slice slice, Chain chain, Steps steps, Consumer<String> warnings) {
    this(volume, slice, chain, steps, warnings, MOST_OUTPUTS);
  }

  private Scene(
      Volume volume,
      Slice slice,
      Chain chain,
      Steps steps,
      Consumer<String> warnings,
      int mostOutputs) {
    this.mostOutputs = mostOutputs;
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

  /** The same section or map under another chain. */
  public Scene with(Chain other) {
    return new Scene(volume, slice, other, steps, warnings);
  }

  /** Whether this is a map, whose {@link Section}s have inlines down the side and not times. */
  public boolean isMap() {
    return slice.isMap();
  }

  /** The section or map in sight. */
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

  /** The section or map as it is in the file, or the horizon's time if the user asked for that. */
  public Section input(Progress progress) {
    return horizon()
        .filter(Surface.Along::timeFirst)
        .map(this::times)
        .orElseGet(() -> amplitude(progress));
  }

  /**
   * The outputs of the scene's own chain. With no step there is none, but for a horizon's time or
   * amplitude, whichever is not the input.
   */
  public List<Section> results(Progress progress) {
    if (!chain.calls().isEmpty()) {
      return compute(chain, progress);
    }
    if (horizon().isEmpty()) {
      return List.of();
    }
    Surface.Along along = horizon().orElseThrow();
    if (along.options().containsKey(Extraction.STRATAL.name())) {
      return compute(chain, progress);
    }
    return List.of(along.timeFirst() ? amplitude(progress) : times(along));
  }

  private Section amplitude(Progress progress) {
    Section first = compute(Chain.EMPTY, progress).get(0);
    return first.titled(
        slice
            .surface()
            .map(surface -> first.title() + ", " + surface.title(volume.sampling().domain()))
            .orElse("Input"));
  }

  private Optional<Surface.Along> horizon() {
    return slice.surface().filter(Surface.Along.class::isInstance).map(Surface.Along.class::cast);
  }

  private Section times(Surface.Along along) {
    String title = volume.sampling().domain().axisTitle();
    Output time = new Output("z", title, Unit.TIME, Output.Scale.LEVEL, List.of());
    return map(time, along.horizon()::time).titled(title + " of " + along.horizon().name());
  }

  /**
   * Runs any chain on the section or map in sight, with the blanks and the dimming that its steps
   * declare. Of more than {@link #MOST_OUTPUTS} outputs, an even spread is kept and the user is
   * told.
   *
   * @throws InputException if the chain cannot work or the sections would not fit in memory
   */
  public List<Section> compute(Chain any, Progress progress) {
    FieldTitles titles = FieldTitles.of(any, steps);
    return titles.during(
        () ->
            slice
                .surface()
                .map(surface -> maps(any, surface, titles, progress))
                .orElseGet(() -> compute(any, titles, progress)));
  }

  /**
   * As {@link #compute}, but keeps every output, and the chain may use a step that is not
   * installed.
   *
   * @param own the viewer's own step
   */
  public List<Section> computeAll(Chain any, Step own, Progress progress) {
    return new Scene(volume, slice, chain, steps.and(own), warnings, Integer.MAX_VALUE)
        .compute(any, progress);
  }

  private List<Section> maps(Chain any, Surface surface, FieldTitles titles, Progress progress) {
    Chain guided = Guides.added(any, steps, DataShape.of(volume));
    HorizonAnalysis analysis =
        HorizonAnalysis.plan(volume, guided, steps, surface.extraction(volume));
    List<Output> outputs = analysis.outputs();
    int[] kept = outputsToKeep(Guides.ownCount(outputs, any, guided, steps));
    checkRoom((long) (outputs.size() + kept.length) * volume.geometry().traceCount());
    HorizonMap values = analysis.compute(Execution.allCores(progress));
    tell(values.warnings(), titles);
    return shaded(any, outputs, kept, i -> map(outputs.get(i), trace -> values.value(i, trace)));
  }

  private List<Section> shaded(
      Chain any, List<Output> outputs, int[] kept, IntFunction<Section> plain) {
    List<String> names = namesOf(outputs);
    Function<String, Section> byName = name -> plain.apply(names.indexOf(name));
    return Arrays.stream(kept)
        .mapToObj(i -> titled(any, Shading.of(plain.apply(i), names, byName, steps)))
        .toList();
  }

  private static List<String> namesOf(List<Output> outputs) {
    return outputs.stream().map(Output::name).toList();
  }

  private Section map(Output output, IntToDoubleFunction valueOnTrace) {
    return SectionBuilder.map(output, volume.sampling().domain(), volume.geometry(), valueOnTrace);
  }

  private List<Section> compute(Chain any, FieldTitles titles, Progress progress) {
    Chain guided = Guides.added(any, steps, DataShape.of(volume));
    Analysis analysis = Analysis.plan(volume, guided, steps);
    List<Output> all = analysis.outputs();
    int[] shown = outputsToKeep(Guides.ownCount(all, any, guided, steps));
    int[] kept = Guides.neededFor(shown, namesOf(all), steps);
    checkRoom((long) kept.length * slice.columns() * volume.sampling().count());
    List<Section> sections = slice.builder().compute(analysis, kept, Execution.allCores(progress));
    tell(analysis.warnings(), titles);
    List<Integer> order = Arrays.stream(kept).boxed().toList();
    return shaded(any, all, shown, i -> sections.get(order.indexOf(i)));
  }

  private void tell(List<String> sentences, FieldTitles titles) {
    List<String> ofReader = volume.warnings();
    ofReader.stream().map(FieldTitles.ofReader(volume)::in).forEach(warnings);
    sentences.stream()
        .filter(sentence -> !ofReader.contains(sentence))
        .map(titles::in)
        .forEach(warnings);
  }

  /** Filtered traces go by the names of their filters. */
  private Section titled(Chain source, Section section) {
    return section.output().equals(Output.SEISMIC) && !source.calls().isEmpty()
        ? section.titled(
            source.calls().stream()
                .map(call -> steps.get(call.id()).declaration().title())
                .collect(Collectors.joining(", ")))
        : section;
  }

  private int[] outputsToKeep(int count) {
    if (count <= mostOutputs) {
      return IntStream.range(0, count).toArray();
    }
    warn("Showing " + MOST_OUTPUTS + " of " + count + " outputs; an export writes them all.");
    return IntStream.range(0, MOST_OUTPUTS)
        .map(i -> i * (count - 1) / (MOST_OUTPUTS - 1))
        .toArray();
  }

  private static void checkRoom(long values) {
    long bytes = Float.BYTES * values;
    if (bytes > Runtime.getRuntime().maxMemory() / 4) {
      throw new InputException(
          "This view needs "
              + bytes / 1_000_000
              + " MB, more than there is room for; crop the data with 'spectrace run', or raise"
              + " -Xmx in SPECTRACE_JAVA_OPTS.");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scene scene
        && volume.equals(scene.volume)
        && slice.equals(scene.slice)
        && chain.equals(scene.chain)
        && steps.all().equals(scene.steps.all());
  }

  @Override
  public int hashCode() {
    return Objects.hash(volume, slice, chain);
  }

  private int positionOf(String stepId) {
    int position = chain.calls().stream().map(StepCall::id).toList().lastIndexOf(stepId);
    if (position < 0) {
      throw new IllegalArgumentException(stepId + " is not in the chain " + chain);
    }
    return position;
  }
}
