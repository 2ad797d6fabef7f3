package org.spectrace.desktop.geobodies;

import java.awt.Color;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.Velocity;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.figure.Curve;

/**
 * A body as the user keeps it.
 *
 * @param colour an index of {@link Curve#colour}
 * @param drawn whether maps show it
 * @param options text by the name of {@link #THICKNESS} or of a {@link Velocity} option
 */
record Body(String name, int colour, boolean drawn, Outline outline, Map<String, String> options) {
  /** Holds the title of the map that gives its thickness. */
  static final String THICKNESS = "map";

  Body {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  Color paint() {
    return Curve.colour(colour);
  }

  String option(String key) {
    return options.getOrDefault(key, "");
  }

  Optional<Velocity> velocity() {
    Map<String, String> own = new HashMap<>(options);
    own.keySet().retainAll(List.of(Velocity.BEST.name(), Velocity.RANGE.name()));
    return FieldTitles.of(List.of(Velocity.BEST, Velocity.RANGE)).during(() -> Velocity.of(own));
  }

  Body named(String other) {
    return new Body(other, colour, drawn, outline, options);
  }

  Body drawing(boolean shown) {
    return new Body(name, colour, shown, outline, options);
  }

  Body with(Outline other) {
    return new Body(name, colour, drawn, other, options);
  }

  /** Empty text takes the option away. */
  Body with(String key, String text) {
    Map<String, String> changed = new HashMap<>(options);
    changed.put(key, text);
    changed.values().remove("");
    return new Body(name, colour, drawn, outline, changed);
  }
}
