package org.spectrace.core.step;

/** A step that ends a chain with one or more values for each sample. */
public sealed interface Attribute extends Step permits SpectralAttribute, TraceAttribute {
  @Override
  default Kind kind() {
    return Kind.ATTRIBUTE;
  }
}
