package org.spectrace.desktop.geobodies;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.Measures;
import org.spectrace.bodies.RockVolume;
import org.spectrace.bodies.Survey;
import org.spectrace.bodies.TraceMap;
import org.spectrace.bodies.Velocity;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Unit;

/**
 * A body's area and volume, as far as they can be known.
 *
 * @param obstacle what the user must do to get a volume; empty if there is one
 */
record Sizing(Footprint footprint, Measures measures, String obstacle) {
  static final String NO_BIN =
      "This survey has no coordinates. Enter its bin size to get an area and a volume.";

  /** Call it off the event thread. */
  static Sizing of(
      Body body, Survey survey, Optional<BinSize> bin, Map<String, TraceMap> maps, Domain domain) {
    Footprint footprint = new Footprint(body.outline(), survey.cube());
    OptionalDouble binArea = survey.binArea(footprint, bin.filter(any -> survey.fit().isEmpty()));
    Measures area = Measures.of(body.name(), body.outline(), footprint, binArea);
    try {
      double size = binArea.orElseThrow(() -> new InputException(NO_BIN));
      String title = thicknessOf(body, maps);
      TraceMap thickness = maps.get(title);
      if (thickness == null) {
        throw new InputException(
            title.isEmpty()
                ? "For a volume, show a thickness on a map in any tab, and choose it here."
                : "For a volume, show " + title + " in a tab again, or choose another thickness.");
      }
      Optional<Velocity> velocity = body.velocity().filter(any -> domain == Domain.TIME);
      if (velocity.isEmpty() && domain == Domain.TIME) {
        throw new InputException("For a volume, enter the body's interval velocity.");
      }
      return new Sizing(
          footprint, area.with(RockVolume.of(footprint, size, thickness, velocity)), "");
    } catch (InputException lacking) {
      return new Sizing(footprint, area, String.valueOf(lacking.getMessage()));
    }
  }

  /** The title of the body's own choice, or else of the first thickness that has an uncertainty. */
  static String thicknessOf(Body body, Map<String, TraceMap> maps) {
    return Optional.of(body.option(Body.THICKNESS))
        .filter(title -> !title.isEmpty())
        .or(
            () ->
                maps.entrySet().stream()
                    .filter(
                        map -> mayBeThickness(map.getValue()) && map.getValue().hasUncertainty())
                    .map(Map.Entry::getKey)
                    .findFirst())
        .orElse("");
  }

  /** That includes a horizon's own values, since an isochron is kept as a horizon. */
  static boolean mayBeThickness(TraceMap map) {
    return map.output().unit().equals(Unit.TIME) && !map.output().name().endsWith("-uncertainty");
  }

  String describeVolume() {
    return measures
        .volume()
        .map(volume -> (volume.describe() + " " + String.join(" ", volume.remarks())).strip())
        .orElse(obstacle);
  }
}
