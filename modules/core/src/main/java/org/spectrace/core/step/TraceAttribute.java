package org.spectrace.core.step;

/** An attribute of the filtered traces themselves, which needs no transform. */
public non-sealed interface TraceAttribute extends Attribute {
  /** Plans for one input. */
  TracePlan plan(Setup setup);
}
