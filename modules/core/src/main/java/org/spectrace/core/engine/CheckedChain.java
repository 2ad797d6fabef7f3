package org.spectrace.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/**
 * A chain whose steps are installed, in a workable order and with valid options. Checking reads no
 * trace.
 */
record CheckedChain(
    List<Link<Filter>> filters,
    @Nullable Link<Transform> transform,
    List<Link<Attribute>> attributes) {

  /** A step with its values. */
  record Link<S extends Step>(S step, Values values) {}

  static CheckedChain of(Chain chain, Steps steps, DataShape data) {
    List<Link<Filter>> filters = new ArrayList<>();
    Link<Transform> transform = null;
    List<Link<Attribute>> attributes = new ArrayList<>();
    List<String> missing = steps.missingFrom(chain);
    if (!missing.isEmpty()) {
      throw new InputException(
          missing.stream().map(steps::whyMissing).distinct().collect(Collectors.joining(" ")));
    }
    Step previous = null;
    for (StepCall call : chain.calls()) {
      Step step = steps.get(call.id());
      if (previous != null) {
        checkOrder(previous, step);
      }
      Values values = valuesOf(step, call, data);
      if (step instanceof Filter filter) {
        filters.add(new Link<>(filter, values));
      } else if (step instanceof Transform found) {
        transform = new Link<>(found, values);
      } else if (step instanceof Attribute attribute) {
        if (attribute instanceof SpectralAttribute spectral && !(step instanceof DualAttribute)) {
          checkNeeds(spectral, transform == null ? null : transform.step(), steps);
        }
        attributes.add(new Link<>(attribute, values));
      }
      previous = step;
    }
    return new CheckedChain(filters, transform, attributes);
  }

  /** The chain with every default written out. */
  Chain explicit() {
    return new Chain(
        links().stream()
            .map(link -> new StepCall(link.step().id(), link.values().asText()))
            .toList());
  }

  /** The files that the steps' options name. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (Link<?> link : links()) {
      for (Parameter<?> parameter : link.step().parameters()) {
        link.values()
            .find(parameter)
            .filter(Path.class::isInstance)
            .map(Path.class::cast)
            .ifPresent(files::add);
      }
    }
    return files;
  }

  private List<Link<?>> links() {
    List<Link<?>> links = new ArrayList<>(filters);
    if (transform != null) {
      links.add(transform);
    }
    links.addAll(attributes);
    return links;
  }

  private static Values valuesOf(Step step, StepCall call, DataShape data) {
    try {
      return StepFailure.guarded(
          step.id(), () -> Values.of(step.parameters(), call.options(), data));
    } catch (InputException e) {
      throw new InputException(step.id() + " " + e.getMessage(), e);
    }
  }

  private static void checkOrder(Step previous, Step step) {
    if (previous instanceof Transform && step instanceof Transform) {
      throw new InputException(
          "A chain takes one transform; run "
              + previous.id()
              + " and "
              + step.id()
              + " separately.");
    }
    if (step.kind().compareTo(previous.kind()) < 0) {
      throw new InputException(
          "The "
              + step.kind().word()
              + " "
              + step.id()
              + " cannot follow the "
              + previous.kind().word()
              + " "
              + previous.id()
              + "; put filters first, then a transform, then attributes.");
    }
  }

  private static void checkNeeds(
      SpectralAttribute attribute, @Nullable Transform transform, Steps steps) {
    String fitting =
        steps.transformsFor(attribute).stream().map(Step::id).collect(Collectors.joining(" or "));
    if (transform == null) {
      throw new InputException(
          attribute.id()
              + " needs a transform; "
              + (fitting.isEmpty()
                  ? "install a module that has one."
                  : "put " + fitting + " before it."));
    }
    for (Capability need : attribute.needs()) {
      if (!transform.capabilities().contains(need)) {
        throw new InputException(
            attribute.id()
                + " needs "
                + need.description()
                + ", which "
                + transform.id()
                + " does not have; "
                + (fitting.isEmpty()
                    ? "install a transform that has it."
                    : "use " + fitting + "."));
      }
    }
  }
}
