package org.spectrace.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** Finds the enabled modules' steps, and leaves out those that would break the others. */
@SuppressWarnings("deprecation") // Providers is deprecated for authors only.
final class InstalledSteps {
  private static final Providers<Step> PROVIDERS =
      new Providers<>(Step.class, InstalledSteps::check);

  /** The data that help quotes defaults for. */
  private static final List<DataShape> SHAPES =
      List.of(
          DataShape.TYPICAL,
          new DataShape(DataShape.TYPICAL.sampling(), true),
          new DataShape(Sampling.inTime(1501, 0.5), false));

  private static Providers.@Nullable Found<Step> seen;
  private static Steps steps = Steps.of();

  private InstalledSteps() {}

  static Steps now() {
    return from(PROVIDERS.find());
  }

  // A record's equals takes long to link, which every start would pay for.
  @SuppressWarnings("ReferenceEquality")
  private static synchronized Steps from(Providers.Found<Step> found) {
    if (seen == null || (found != seen && !found.equals(seen))) {
      steps = withoutRepeats(found);
      seen = found;
    }
    return steps;
  }

  /** Of two steps with one id, Spectrace's own stays, or else that of the first module by name. */
  @SuppressWarnings("ReferenceEquality")
  private static Steps withoutRepeats(Providers.Found<Step> found) {
    Map<String, Providers.Provider<Step>> owners = new HashMap<>();
    List<ModuleFault> faults = new ArrayList<>(found.faults());
    Comparator<Providers.Provider<Step>> precedence =
        Comparator.<Providers.Provider<Step>, Boolean>comparing(
                step -> !StepModules.isIndexed(step.instance().id(), step.module()))
            .thenComparing(Providers.Provider::module);
    for (Providers.Provider<Step> step : found.providers().stream().sorted(precedence).toList()) {
      String id = step.instance().id();
      Providers.Provider<Step> owner = owners.putIfAbsent(id, step);
      if (owner != null) {
        faults.add(
            new ModuleFault(
                step.module(), "the step id '" + id + "' is taken by " + owner.module()));
      }
    }
    Map<String, String> modules = new HashMap<>();
    owners.forEach((id, owner) -> modules.put(id, owner.module()));
    modules.forEach(StepModules::remember);
    List<Step> kept = new ArrayList<>();
    for (Providers.Provider<Step> step : found.providers()) {
      if (owners.get(step.instance().id()) == step) {
        kept.add(step.instance());
      }
    }
    return new Steps(kept, modules, faults);
  }

  /** Asks once for all that menus, help and the parser ask of every step. */
  private static void check(Step step) {
    Objects.requireNonNull(step.declaration(), "it has no declaration");
    Objects.requireNonNull(step.declaration().title(), "it has no title");
    Objects.requireNonNull(step.declaration().summary(), "it has no summary");
    Objects.requireNonNull(step.declaration().category(), "it has no category");
    if (step instanceof Transform transform) {
      Objects.requireNonNull(transform.capabilities(), "its capabilities are null");
    } else if (step instanceof SpectralAttribute attribute) {
      Objects.requireNonNull(attribute.needs(), "its needs are null");
    }
    Set<String> names = new HashSet<>(Set.of("help", "debug"));
    for (Parameter<?> parameter : step.parameters()) {
      if (!names.add(parameter.name())) {
        throw new IllegalArgumentException("the option " + parameter + " is taken");
      }
      SHAPES.forEach(parameter::defaultText);
    }
  }
}
