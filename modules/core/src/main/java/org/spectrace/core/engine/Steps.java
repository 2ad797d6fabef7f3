package org.spectrace.core.engine;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.spectrace.core.model.InputException;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** The steps that chains can use. */
public final class Steps {
  private final List<Step> all;

  private Steps(Collection<? extends Step> steps) {
    all = List.copyOf(steps);
  }

  /** The steps in the default lookup now. Modules come and go, so ask again for each use. */
  public static Steps installed() {
    return new Steps(Lookup.getDefault().lookupAll(Step.class));
  }

  /** The given steps alone. */
  public static Steps of(Step... steps) {
    return new Steps(List.of(steps));
  }

  /** These steps and one more, which takes the place of any with its id. */
  public Steps and(Step step) {
    return new Steps(
        Stream.concat(all.stream().filter(other -> !other.id().equals(step.id())), Stream.of(step))
            .toList());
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
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "No step named '"
                        + id
                        + "' is installed; 'spectrace list' shows those that are."));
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
