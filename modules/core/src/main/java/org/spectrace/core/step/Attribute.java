package org.spectrace.core.step;

/** A step that ends a chain with one or more values for each sample. */
public sealed interface Attribute extends Step permits SpectralAttribute, TraceAttribute {
  @Override
  default Kind kind() {
    return Kind.ATTRIBUTE;
  }

  /**
   * Whether the main output marks edges, and so can darken a blend: it is 1 where the traces are
   * alike, less at an edge, and 0 where there is no signal.
   */
  default boolean marksEdges() {
    return false;
  }
}
