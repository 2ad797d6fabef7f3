package org.spectrace.core.step;

import java.util.Optional;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Layer;

/**
 * What a {@link MapAttribute} is told. The engine implements it; later releases may add methods.
 */
public interface MapSetup extends Setup {
  /** The horizon, after any shift. Its picks may lie beyond the traces' ends. */
  Horizon horizon();

  /** The window about the horizon, or the interval down to a base horizon, if either was given. */
  Optional<Layer> zone();
}
