package org.spectrace.core.step;

import java.util.Set;

/** What a transform is told when it plans. */
public interface TransformSetup extends Setup {
  /** The frequencies that the chain's attributes read, ascending: the rows of the plane. */
  double[] frequencies();

  /** What the attributes read beyond energy: some of the transform's capabilities. */
  Set<Capability> needs();
}
