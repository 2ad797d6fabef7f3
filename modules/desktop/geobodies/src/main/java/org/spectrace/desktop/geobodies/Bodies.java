package org.spectrace.desktop.geobodies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.GeoJsonReader;
import org.spectrace.bodies.Outline;
import org.spectrace.desktop.model.DataSet;

/**
 * A data set's bodies, the oldest first.
 *
 * @param bin what the user gave for a survey without coordinates
 */
record Bodies(List<Body> all, Optional<BinSize> bin) {
  Bodies {
    all = List.copyOf(all);
  }

  static Bodies of(DataSet data) {
    return data.part(Bodies.class).orElseGet(() -> new Bodies(List.of(), Optional.empty()));
  }

  List<String> names() {
    return all.stream().map(Body::name).toList();
  }

  Optional<Body> find(String name) {
    return all.stream().filter(body -> body.name().equals(name)).findFirst();
  }

  /** With a further body, under a name and a colour of its own. */
  Bodies plus(Body body) {
    // The first colour is that of the first horizon.
    int colour = 1 + all.stream().mapToInt(Body::colour).max().orElse(0);
    List<Body> more = new ArrayList<>(all);
    more.add(
        new Body(
            GeoJsonReader.freeName(body.name(), names()),
            colour,
            body.drawn(),
            body.outline(),
            body.options()));
    return new Bodies(more, bin);
  }

  Bodies plus(String name, Outline outline) {
    return plus(new Body(name, 0, true, outline, Map.of()));
  }

  Bodies changing(String name, UnaryOperator<Body> change) {
    return new Bodies(
        all.stream().map(body -> body.name().equals(name) ? change.apply(body) : body).toList(),
        bin);
  }

  Bodies without(String name) {
    return new Bodies(all.stream().filter(body -> !body.name().equals(name)).toList(), bin);
  }
}
