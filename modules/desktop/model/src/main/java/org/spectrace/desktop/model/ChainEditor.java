package org.spectrace.desktop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.StepUi;

/**
 * Edits a chain so that it stays in a workable order. Steps whose module is missing are kept.
 *
 * @param steps the steps that can be used
 * @param data what the chain runs on, which decides defaults
 */
public record ChainEditor(Steps steps, DataShape data) {
  /** The ids of the steps, in order. */
  public static List<String> ids(Chain chain) {
    return chain.calls().stream().map(StepCall::id).toList();
  }

  /** The chain without the step at a position. */
  public static Chain without(Chain chain, int position) {
    List<StepCall> calls = new ArrayList<>(chain.calls());
    calls.remove(position);
    return new Chain(calls);
  }

  /** The chain with another call at a position. */
  public static Chain replacing(Chain chain, int position, StepCall call) {
    List<StepCall> calls = new ArrayList<>(chain.calls());
    calls.set(position, call);
    return new Chain(calls);
  }

  /**
   * The chain with a filter added, or with its transform or its attributes replaced.
   *
   * @throws InputException if the transform and the attributes cannot go together
   */
  public Chain with(Chain chain, Step step) {
    if (step instanceof Attribute attribute) {
      Chain front = keeping(chain, call -> !is(call, Step.Kind.ATTRIBUTE));
      return withTransformFor(front, attribute).then(initialCall(step));
    }
    if (ids(chain).contains(step.id())) {
      return chain;
    }
    return step instanceof Transform transform
        ? withTransform(chain, transform)
        : inserting(chain, step, initialCall(step));
  }

  /**
   * The chain as the engine takes it: without a transform that nothing reads. A missing step may.
   */
  public Chain runnable(Chain chain) {
    return readsTransform(chain) || !steps.missingFrom(chain).isEmpty()
        ? chain
        : keeping(chain, call -> !is(call, Step.Kind.TRANSFORM));
  }

  /** The chain without the steps that are missing. */
  public Chain available(Chain chain) {
    return keeping(chain, call -> steps.find(call.id()).isPresent());
  }

  /** The chain with the defaults written out for those steps that are installed. */
  public Chain spelledOut(Chain chain) {
    return new Chain(
        chain.calls().stream()
            .map(
                call ->
                    steps
                        .find(call.id())
                        .map(
                            step ->
                                new StepCall(
                                    call.id(),
                                    Values.of(step.parameters(), call.options(), data).asText()))
                        .orElse(call))
            .toList());
  }

  /** The call for a step that the user did not choose, and so should get no dialog about. */
  public StepCall usualCall(Step step) {
    try {
      return initialCall(step);
    } catch (StepFailure e) {
      return StepCall.of(step.id());
    }
  }

  /** Whether an attribute of the chain reads its transform. */
  public boolean readsTransform(Chain chain) {
    return needsTransform(chain)
        || installed(chain, DualAttribute.class)
            .anyMatch(
                attribute ->
                    installed(chain, Transform.class).anyMatch(found -> fits(found, attribute)));
  }

  /** Whether an attribute of the chain cannot work without a transform. */
  public boolean needsTransform(Chain chain) {
    return spectralAttributes(chain).findAny().isPresent();
  }

  /** The chain's filters and transform, or the usual transform if it has none. */
  public Optional<Chain> timeFrequency(Chain chain) {
    Chain front =
        keeping(chain, call -> is(call, Step.Kind.FILTER) || is(call, Step.Kind.TRANSFORM));
    return callsOf(front, Step.Kind.TRANSFORM).isEmpty()
        ? transformsFor(front).stream().findFirst().map(usual -> front.then(usualCall(usual)))
        : Optional.of(front);
  }

  /**
   * The chain's {@link #timeFrequency}, and then its filters under each of some other transforms at
   * the same frequencies unless they name their own. Repeats and missing steps are left out.
   */
  public List<Chain> timeFrequencies(Chain chain, List<StepCall> others) {
    List<Chain> chains = new ArrayList<>(timeFrequency(chain).stream().toList());
    for (StepCall other : others) {
      if (!chains.isEmpty() && is(other, Step.Kind.TRANSFORM)) {
        boolean ownFrequencies = other.options().containsKey(Transform.FREQUENCIES.name());
        Chain first = chains.get(0);
        chains.add(
            ownFrequencies
                ? replacing(first, first.calls().size() - 1, other)
                : swapTransform(first, other));
      }
    }
    return chains.stream().distinct().toList();
  }

  /** The transforms that have what all of the chain's attributes need. */
  public List<Transform> transformsFor(Chain chain) {
    return steps.all().stream()
        .filter(Transform.class::isInstance)
        .map(Transform.class::cast)
        .filter(
            transform ->
                spectralAttributes(chain).allMatch(attribute -> fits(transform, attribute)))
        .toList();
  }

  /** The installed steps of one kind. */
  public List<StepCall> callsOf(Chain chain, Step.Kind kind) {
    return keeping(chain, call -> is(call, kind)).calls();
  }

  /** What a chain is about: its attributes, or else its filters, or else its transform. */
  public List<StepCall> subject(Chain chain) {
    return Stream.of(Step.Kind.ATTRIBUTE, Step.Kind.FILTER, Step.Kind.TRANSFORM)
        .map(kind -> callsOf(chain, kind))
        .filter(calls -> !calls.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The titles of what the chain is about. */
  public String title(Chain chain) {
    List<StepCall> subject = subject(chain);
    List<String> missing = steps.missingFrom(chain);
    if (!missing.isEmpty() && callsOf(chain, Step.Kind.ATTRIBUTE).isEmpty()) {
      return String.join(", ", missing);
    }
    return subject.isEmpty()
        ? "Seismic"
        : subject.stream()
            .map(call -> steps.get(call.id()).declaration().title())
            .collect(Collectors.joining(", "));
  }

  private Chain withTransformFor(Chain front, Attribute attribute) {
    if (!(attribute instanceof SpectralAttribute spectral) || attribute instanceof DualAttribute) {
      return front;
    }
    List<Transform> fitting = steps.transformsFor(spectral);
    if (fitting.isEmpty()) {
      throw new InputException(
          attribute.declaration().title()
              + " needs a transform that is not installed; add one under Tools > Plugins.");
    }
    boolean hasOne = fitting.stream().anyMatch(transform -> ids(front).contains(transform.id()));
    return hasOne ? front : withTransform(front, fitting.get(0));
  }

  private Chain withTransform(Chain chain, Transform transform) {
    for (SpectralAttribute attribute : spectralAttributes(chain).toList()) {
      if (!fits(transform, attribute)) {
        throw new InputException(
            transform.declaration().title()
                + " does not have what "
                + attribute.declaration().title()
                + " needs; choose another attribute first.");
      }
    }
    return swapTransform(chain, initialCall(transform));
  }

  /** The frequencies and the balancing carry over, since every transform has them. */
  private Chain swapTransform(Chain chain, StepCall transform) {
    StepCall call = transform;
    for (StepCall old : callsOf(chain, Step.Kind.TRANSFORM)) {
      for (Parameter<?> shared :
          List.of(Transform.FREQUENCIES, Transform.BALANCE, Transform.PREWHITENING)) {
        String value = old.options().get(shared.name());
        call = value == null ? call : call.with(shared.name(), value);
      }
    }
    return inserting(
        keeping(chain, old -> !is(old, Step.Kind.TRANSFORM)), steps.get(call.id()), call);
  }

  private Chain inserting(Chain chain, Step step, StepCall call) {
    List<StepCall> calls = new ArrayList<>(chain.calls());
    long position =
        calls.stream()
            .takeWhile(
                other ->
                    steps
                        .find(other.id())
                        .filter(found -> found.kind().compareTo(step.kind()) > 0)
                        .isEmpty())
            .count();
    calls.add((int) position, call);
    return new Chain(calls);
  }

  /** Those that cannot work without a transform. */
  private Stream<SpectralAttribute> spectralAttributes(Chain chain) {
    return installed(chain, SpectralAttribute.class)
        .filter(attribute -> !(attribute instanceof DualAttribute));
  }

  private <S> Stream<S> installed(Chain chain, Class<S> type) {
    return chain.calls().stream()
        .flatMap(call -> steps.find(call.id()).stream())
        .filter(type::isInstance)
        .map(type::cast);
  }

  private boolean fits(Transform transform, SpectralAttribute attribute) {
    return steps.transformsFor(attribute).contains(transform);
  }

  private StepCall initialCall(Step step) {
    return StepFailure.guarded(
        step.id(), () -> Objects.requireNonNull(StepUi.of(step.id()).initialCall(data)));
  }

  private boolean is(StepCall call, Step.Kind kind) {
    return steps.find(call.id()).filter(step -> step.kind() == kind).isPresent();
  }

  private static Chain keeping(Chain chain, Predicate<StepCall> wanted) {
    return new Chain(chain.calls().stream().filter(wanted).toList());
  }
}
