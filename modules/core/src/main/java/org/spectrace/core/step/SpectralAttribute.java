package org.spectrace.core.step;

import java.util.Set;

/** An attribute of the time-frequency plane. It works on every transform that has what it needs. */
public non-sealed interface SpectralAttribute extends Attribute {
  /** Plans for one input and transform. */
  SpectralPlan plan(SpectralSetup setup);

  /** What it reads from the plane beyond energy and amplitude. */
  default Set<Capability> needs() {
    return Set.of();
  }
}
