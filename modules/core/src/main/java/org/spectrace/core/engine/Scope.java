package org.spectrace.core.engine;

import java.util.Optional;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Layer;

/**
 * Where in the volume a chain is wanted, which its attributes are told of.
 *
 * @param horizon the horizon of a map
 * @param zone the window about it, or the interval below it
 * @param layer the interval, where a second horizon ends it
 */
record Scope(Optional<Horizon> horizon, Optional<Layer> zone, Optional<Layer> layer) {
  static final Scope VOLUME = new Scope(Optional.empty(), Optional.empty(), Optional.empty());
}
