package org.spectrace.batch.command;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Section;

/**
 * What one input gives a figure.
 *
 * @param section the values
 * @param source the file's name
 * @param place where in the file, such as "Inline 362"; empty for all of it
 * @param horizons the curves to draw over it
 * @param ground for a map, what it lies on
 */
record Picture(
    Section section, String source, String place, List<Curve> horizons, Optional<Ground> ground) {
  /** The traces of a map, and the time or depth at which each was read. */
  record Ground(CubeGeometry cube, Domain domain, IntToDoubleFunction timeOnTrace) {}

  /** The values under a heading that says where they are from. */
  static Picture of(Section section, String source, String place, List<Curve> horizons) {
    String heading = place.isEmpty() ? source : source + " – " + place;
    return new Picture(section.titled(heading), source, place, horizons, Optional.empty());
  }

  Picture on(Optional<Ground> traces) {
    return new Picture(section, source, place, horizons, traces);
  }

  Picture showing(Section other) {
    return new Picture(other, source, place, horizons, ground);
  }

  Picture titled(String heading) {
    return showing(section.titled(heading));
  }

  /** What a map lies on, for something that a section cannot give. */
  Ground groundFor(String product) {
    return ground.orElseThrow(
        () ->
            new InputException(
                product
                    + " needs a map, and this is a section; give a cube with --slice or --horizon, or a .csv map."));
  }
}
