package org.spectrace.core.step;

/** A step that turns traces into traces of the same sampling, for any later step to use. */
public non-sealed interface Filter extends Step {
  /** Plans for one input. The workers write one output. */
  TracePlan plan(Setup setup);

  @Override
  default Kind kind() {
    return Kind.FILTER;
  }
}
