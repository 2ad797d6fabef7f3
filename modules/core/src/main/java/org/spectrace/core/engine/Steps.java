package org.spectrace.core.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** The steps that chains can use. */
public final class Steps {
  private final List<Step> all;
  private final Map<String, String> modules;
  private final List<ModuleFault> faults;

  Steps(List<Step> steps, Map<String, String> modules, List<ModuleFault> faults) {
    all = List.copyOf(steps);
    this.modules = Map.copyOf(modules);
    this.faults = List.copyOf(faults);
  }

  /**
   * The steps of the modules that are enabled now. Modules come and go, so ask again for each use.
   */
  public static Steps installed() {
    return InstalledSteps.now();
  }

  /** The given steps alone. */
  public static Steps of(Step... steps) {
    return new Steps(List.of(steps), Map.of(), List.of());
  }

  /** These steps and one more, which takes the place of any with its id. */
  public Steps and(Step step) {
    return new Steps(
        Stream.concat(all.stream().filter(other -> !other.id().equals(step.id())), Stream.of(step))
            .toList(),
        modules,
        faults);
  }

  /** Every step, in order of registered position. */
  public List<Step> all() {
    return all;
  }

  /** The step with an id. */
  public Optional<Step> find(String id) {
    return all.stream().filter(step -> step.id().equals(id)).findFirst();
  }

  /**
   * The step with an id.
   *
   * @throws InputException if there is none
   */
  public Step get(String id) {
    return find(id).orElseThrow(() -> new InputException(whyMissing(id)));
  }

  /** The ids of a chain's steps that are not among these. */
  public List<String> missingFrom(Chain chain) {
    return chain.calls().stream()
        .map(StepCall::id)
        .filter(id -> find(id).isEmpty())
        .distinct()
        .toList();
  }

  /** The code name of the module that gives a step, or that would if it were installed. */
  public Optional<String> moduleOf(String id) {
    return Optional.ofNullable(modules.get(id)).or(() -> StepModules.lastKnown(id));
  }

  /** What the enabled modules register as steps but could not be loaded. */
  public List<ModuleFault> faults() {
    return faults;
  }

  /** A sentence on why a step is not among these, and how to get it. */
  public String whyMissing(String id) {
    String module = moduleOf(id).orElse(null);
    if (module == null) {
      return "No step named '" + id + "' is installed; 'spectrace list' shows those that are.";
    }
    return faults.stream()
        .filter(fault -> fault.module().equals(module))
        .map(ModuleFault::sentence)
        .findFirst()
        .orElse(
            "The step '"
                + id
                + "' needs a module that is missing or disabled; add it under Tools > Plugins, or with 'spectrace modules install "
                + module
                + "'.");
  }

  /** The first attribute that {@linkplain Attribute#marksEdges marks edges}. */
  public Optional<Step> edgeMarker() {
    return all.stream()
        .filter(step -> step instanceof Attribute attribute && attribute.marksEdges())
        .findFirst();
  }

  /** The transforms that have what an attribute needs, the usual one first. */
  public List<Transform> transformsFor(SpectralAttribute attribute) {
    return all.stream()
        .filter(Transform.class::isInstance)
        .map(Transform.class::cast)
        .filter(transform -> transform.capabilities().containsAll(attribute.needs()))
        .toList();
  }
}
