package org.spectrace.wells.tie.calibration;

import java.util.List;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.WellSite;

/**
 * One quantity at several wells.
 *
 * @param title what it is, with its unit
 * @param least the lowest value that it can have, such as 0 for a thickness
 * @param values one for each well
 * @param notes what the user should know, a sentence each
 */
public record WellValues(String title, double least, List<WellValue> values, List<String> notes) {
  /** A well is on a map within this many traces of one. */
  static final double NEAR_TRACES = 2;

  static final String THICKNESS = "Thickness (m)";

  /** Copies the lists. */
  public WellValues {
    values = List.copyOf(values);
    notes = List.copyOf(notes);
  }

  /** The vertical thickness between two tops, placed where each hole is halfway through. */
  public static WellValues between(String top, String base, List<Well> wells, Geometry geometry) {
    checkDiffer(top, base);
    return thickness(
        THICKNESS,
        wells.stream().map(well -> between(top, base, well, geometry)).toList(),
        List.of());
  }

  static void checkDiffer(String top, String base) {
    if (top.equalsIgnoreCase(base)) {
      throw new InputException("A thickness needs two different tops; choose another base.");
    }
  }

  /** From differences of depth, whichever way they were taken. */
  static WellValues thickness(String title, List<WellValue> signed, List<String> notes) {
    double sign =
        signed.stream().mapToDouble(WellValue::value).filter(Double::isFinite).sum() < 0 ? -1 : 1;
    // A base above its top is an error of picking, and no thickness.
    return new WellValues(
        title,
        0,
        signed.stream()
            .map(
                at ->
                    new WellValue(
                        at.well(),
                        at.trace(),
                        sign * at.value() >= 0 ? Math.abs(at.value()) : Double.NaN))
            .toList(),
        notes);
  }

  private static WellValue between(String top, String base, Well well, Geometry geometry) {
    double upper = depthOf(top, well);
    double lower = depthOf(base, well);
    if (Double.isNaN(upper + lower)) {
      return new WellValue(well.name(), Geometry.NO_TRACE, Double.NaN);
    }
    WellSite site = WellSite.of(well, geometry);
    WellSite.Place place = site.at((upper + lower) / 2);
    boolean near = place.distance() <= NEAR_TRACES * site.traceSpacing();
    return new WellValue(
        well.name(),
        near ? place.trace() : Geometry.NO_TRACE,
        well.subsea(lower) - well.subsea(upper));
  }

  private static double depthOf(String name, Well well) {
    return well.tops().stream()
        .filter(top -> top.name().equalsIgnoreCase(name))
        .mapToDouble(Top::depth)
        .findFirst()
        .orElse(Double.NaN);
  }
}
