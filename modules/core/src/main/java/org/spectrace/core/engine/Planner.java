package org.spectrace.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.MapPlan;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/** Has each step of a checked chain plan, and lays the plans out as a pipeline. */
final class Planner {
  private final Consumer<String> warnings;
  private final CheckedChain chain;
  private final Scope scope;
  private final List<Output> outputs = new ArrayList<>();
  private Pipeline pipeline;

  /** The attributes' layer, and the number of channels that it has so far. */
  private final List<Operation> firstLayer = new ArrayList<>();

  private int channels;

  /**
   * The layer that takes those channels to the outputs; kept only if an attribute has a second
   * pass.
   */
  private final List<Operation> secondLayer = new ArrayList<>();

  private boolean hasSecondPass;
  private final List<SpectralPass.Reader> readers = new ArrayList<>();
  private final List<Integer> spectralChannels = new ArrayList<>();
  private final List<MapPass> maps = new ArrayList<>();
  private final Set<Capability> needs = EnumSet.noneOf(Capability.class);

  /** What planning gives. */
  record Planned(Pipeline pipeline, List<Output> outputs, List<MapPass> maps) {}

  private Planner(Volume volume, CheckedChain chain, Scope scope, Consumer<String> warnings) {
    this.chain = chain;
    this.scope = scope;
    this.warnings = warnings;
    pipeline = Pipeline.reading(volume);
  }

  static Planned plan(Volume volume, CheckedChain chain, Scope scope, Consumer<String> warnings) {
    return new Planner(volume, chain, scope, warnings).planAll();
  }

  private Planned planAll() {
    Output filtered = Output.SEISMIC;
    for (CheckedChain.Link<Filter> link : chain.filters()) {
      Filter filter = link.step();
      TracePlan plan = planOf(filter, () -> filter.plan(setupOf(link)));
      pipeline = pipeline.then(List.of(Operation.onTraces(filter.id(), plan, List.of(0))));
      filtered =
          outputsOf(filter, plan.outputs()).stream()
              .findFirst()
              .orElse(Output.SEISMIC.renamed(filter.id(), filter.declaration().title()));
    }
    if (chain.attributes().isEmpty()) {
      return new Planned(pipeline, List.of(filtered), List.of());
    }
    for (CheckedChain.Link<Attribute> link : chain.attributes()) {
      if (link.step() instanceof MapAttribute attribute && scope.horizon().isPresent()) {
        addMapAttribute(attribute, setupOf(link));
      } else if (link.step() instanceof TraceAttribute attribute) {
        addTraceAttribute(attribute, setupOf(link));
      } else if (link.step() instanceof DualAttribute attribute && !hasPlaneFor(attribute)) {
        addBroadband(attribute, setupOf(link));
      } else if (link.step() instanceof SpectralAttribute attribute) {
        addSpectralAttribute(attribute, setupOf(link));
      }
    }
    if (chain.transform() != null) {
      addTransform(chain.transform());
    }
    Pipeline whole = pipeline.then(firstLayer);
    return new Planned(
        hasSecondPass ? whole.then(secondLayer) : whole, List.copyOf(outputs), List.copyOf(maps));
  }

  private void addTraceAttribute(TraceAttribute attribute, StepSetup setup) {
    TracePlan plan = planOf(attribute, () -> attribute.plan(setup));
    addOnTraces(attribute, plan, addOutputs(attribute, plan.outputs()));
  }

  /** Its channels stay empty: they only keep the outputs in the chain's order. */
  private void addMapAttribute(MapAttribute attribute, StepSetup own) {
    MapSetup setup = new StepSetup.ForMap(own, scope.horizon().orElseThrow(), scope.zone());
    MapPlan plan = planOf(attribute, () -> attribute.planMap(setup));
    List<Integer> results = addOutputs(attribute, plan.outputs());
    maps.add(new MapPass(attribute.id(), plan, pipeline, results));
    addOnTraces(attribute, TracePlan.of(Reach.NONE, () -> (input, span, unset) -> {}), results);
  }

  private void addOnTraces(Step attribute, TracePlan plan, List<Integer> results) {
    List<Integer> own = newChannels(results.size());
    firstLayer.add(Operation.onTraces(attribute.id(), plan, own));
    secondLayer.add(new Operation(attribute.id(), copying(), own, results));
  }

  private boolean hasPlaneFor(SpectralAttribute attribute) {
    CheckedChain.Link<Transform> transform = chain.transform();
    return transform != null && transform.step().capabilities().containsAll(attribute.needs());
  }

  private void addBroadband(DualAttribute attribute, StepSetup setup) {
    CheckedChain.Link<Transform> transform = chain.transform();
    if (transform != null) {
      warnings.accept(
          attribute.id()
              + " is broadband here, because "
              + transform.step().id()
              + " does not have "
              + attribute.needs().stream()
                  .filter(need -> !transform.step().capabilities().contains(need))
                  .map(Capability::description)
                  .sorted()
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    DualAttribute.Broadband plan = planOf(attribute, () -> attribute.planBroadband(setup));
    List<Integer> results = addOutputs(attribute, plan.eachTrace().outputs());
    List<Integer> written = newChannels(plan.acrossTraces().channels());
    firstLayer.add(Operation.onTraces(attribute.id(), plan.eachTrace(), written));
    secondLayer.add(new Operation(attribute.id(), plan.acrossTraces().plan(), written, results));
    hasSecondPass = true;
  }

  private void addSpectralAttribute(SpectralAttribute attribute, StepSetup own) {
    CheckedChain.Link<Transform> transform = Objects.requireNonNull(chain.transform());
    SpectralSetup setup =
        new StepSetup.ForAttribute(own, transform.step(), setupOf(transform), scope.layer());
    SpectralPlan plan = planOf(attribute, () -> attribute.plan(setup));
    List<Integer> results = addOutputs(attribute, plan.outputs());
    Optional<SpectralPlan.SecondPass> second = plan.secondPass();
    List<Integer> written =
        newChannels(second.map(SpectralPlan.SecondPass::channels).orElse(results.size()));
    readers.add(
        new SpectralPass.Reader(
            attribute.id(), plan, Operation.channels(spectralChannels.size(), written.size())));
    spectralChannels.addAll(written);
    needs.addAll(attribute.needs());
    hasSecondPass |= second.isPresent();
    TracePlan finish = second.map(SpectralPlan.SecondPass::plan).orElseGet(Planner::copying);
    secondLayer.add(new Operation(attribute.id(), finish, written, results));
  }

  private void addTransform(CheckedChain.Link<Transform> link) {
    String id = link.step().id();
    if (readers.isEmpty()) {
      warnings.accept(
          "No attribute in the chain reads the transform "
              + id
              + ", so its options have no effect.");
      return;
    }
    double[] frequencies =
        readers.stream()
            .flatMapToDouble(reader -> Arrays.stream(reader.plan().frequencies()))
            .sorted()
            .distinct()
            .toArray();
    TransformSetup setup = new StepSetup.ForTransform(setupOf(link), frequencies, needs);
    TransformPlan plan =
        planOf(link.step(), () -> Balancing.around(link.step().plan(setup), link.step(), setup));
    firstLayer.add(
        Operation.onTraces(
            id, new SpectralPass(id, plan, setup, readers).asPlan(), spectralChannels));
  }

  private static <P> P planOf(Step step, Supplier<P> planning) {
    return StepFailure.guarded(
        step.id(), () -> Objects.requireNonNull(planning.get(), "It gave no plan"));
  }

  private StepSetup setupOf(CheckedChain.Link<?> link) {
    return new StepSetup(link.values(), pipeline, warnings);
  }

  private List<Integer> newChannels(int count) {
    channels += count;
    return Operation.channels(channels - count, count);
  }

  /** Adds a step's outputs, numbering any whose name is taken, and gives their positions. */
  private List<Integer> addOutputs(Step step, List<Output> planned) {
    List<Output> added = outputsOf(step, planned);
    if (added.isEmpty()) {
      throw StepFailure.blame(step.id(), new IllegalStateException("It declares no output"));
    }
    Set<String> names =
        outputs.stream().map(Output::name).collect(Collectors.toCollection(HashSet::new));
    for (Output output : added) {
      Output unique = output;
      for (int repeat = 2; !names.add(unique.name()); repeat++) {
        unique = output.renamed(output.name() + "-" + repeat, output.title() + " (" + repeat + ")");
      }
      outputs.add(unique);
    }
    return Operation.channels(outputs.size() - added.size(), added.size());
  }

  private static List<Output> outputsOf(Step step, List<Output> planned) {
    return planned.isEmpty() ? step.declaration().outputs() : planned;
  }

  private static TracePlan copying() {
    TraceWorker copier =
        (input, span, outputs) -> {
          for (int channel = 0; channel < outputs.length; channel++) {
            float[] values = Objects.requireNonNull(input.channel(channel, 0, 0));
            System.arraycopy(values, span.from(), outputs[channel], span.from(), span.length());
          }
        };
    return TracePlan.of(Reach.NONE, () -> copier);
  }
}
