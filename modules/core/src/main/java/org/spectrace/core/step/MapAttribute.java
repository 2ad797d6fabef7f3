package org.spectrace.core.step;

import org.spectrace.core.model.InputException;

/**
 * An attribute that gives one value on each trace of a horizon, and may use the whole horizon to
 * find it. It reads the filtered traces, and makes maps only.
 */
public interface MapAttribute extends TraceAttribute {
  /** Plans for one input and one horizon. */
  MapPlan planMap(MapSetup setup);

  /** Refuses, as there is no horizon. */
  @Override
  default TracePlan plan(Setup setup) {
    throw new InputException(
        id()
            + " makes a map along a horizon; give --horizon, or on the desktop import or track a horizon and view it.");
  }
}
