package org.spectrace.formats.horizons;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;

/** Brings a file's X and Y into the survey's own unit. */
final class MapScale {
  private MapScale() {}

  /**
   * What to multiply X and Y by. Many surveys in feet do not say so, so a stated unit is given up
   * if only the numbers as written land on the survey.
   *
   * @param stated the file's words for its unit, or empty text
   * @param lands whether any pick lies on a trace with a factor
   */
  static double of(
      String stated, Geometry geometry, DoublePredicate lands, Values options, Notes notes) {
    Positions.Measure measure = geometry.positions().measure();
    Optional<Overrides.MapUnit> given = options.find(Overrides.MAP_UNIT);
    double factor =
        given
            .map(Overrides.MapUnit::unit)
            .or(() -> StatedUnit.in(stated))
            .filter(unit -> unit.domain() == Domain.DEPTH && measure != Positions.Measure.DEGREES)
            .map(unit -> unit.factor() / measure.metresPerY())
            .orElse(1.0);
    if (factor == 1 || given.isPresent()) {
      return factor;
    }
    String said = "its X and Y are given as " + Notes.quoted(stated);
    String own = measure.name().toLowerCase(Locale.ROOT);
    if (lands.test(factor)) {
      notes.tell(
          said
              + ", and are converted to the survey's "
              + own
              + "; "
              + Overrides.MAP_UNIT
              + " sets another unit.");
      return factor;
    }
    if (lands.test(1)) {
      notes.tell(
          said + ", but fit the survey only as they are; check that the survey is in " + own + ".");
    }
    return 1;
  }
}
