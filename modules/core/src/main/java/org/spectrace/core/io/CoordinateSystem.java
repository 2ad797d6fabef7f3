package org.spectrace.core.io;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Positions;
import org.spectrace.core.parameter.Parameter;

/**
 * The coordinate system that a survey's X and Y are in. The user names it, and it is never guessed.
 * It labels the coordinates in a file and never changes them.
 *
 * @param epsg its code in the EPSG registry
 */
public record CoordinateSystem(int epsg) {
  /** The option that names one. Read its text with {@link #parse}. */
  public static final Parameter<String> OPTION =
      Parameter.text("crs", "Coordinate system")
          .help(
              "The coordinate system of the survey's X and Y, such as EPSG:23031, for a file that a GIS reads.");

  private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG\\s*:?\\s*)?([0-9]{4,5})");
  private static final int LEAST = 1024;
  private static final int MOST = 32766;

  /** WGS 84, NAD27, NAD83, ED50, ETRS89, GDA94, GDA2020, NZGD2000 and SIRGAS 2000. */
  private static final Set<Integer> USUAL_GEOGRAPHIC =
      Set.of(4326, 4267, 4269, 4230, 4258, 4283, 7844, 4167, 4674);

  /** The registry's codes from here on are all of projections, such as the UTM zones. */
  private static final int FIRST_OF_ZONES = 20000;

  /** Checks that the registry can have the code. */
  public CoordinateSystem {
    if (epsg < LEAST || epsg > MOST) {
      throw notACode(Integer.toString(epsg));
    }
  }

  /**
   * Reads text such as {@code EPSG:23031}, in any letter case, or the number alone.
   *
   * @throws InputException if it is not that
   */
  public static CoordinateSystem parse(String text) {
    Matcher code = CODE.matcher(text.strip());
    if (!code.matches()) {
      throw notACode(text);
    }
    return new CoordinateSystem(Integer.parseInt(code.group(1)));
  }

  /** Whether a survey's coordinates in this system are longitude and latitude. */
  public boolean isGeographic(Positions positions) {
    return positions.measure() == Positions.Measure.DEGREES || USUAL_GEOGRAPHIC.contains(epsg);
  }

  /**
   * Checks what can be checked without the registry, and gives what the user should know.
   *
   * @throws InputException if the survey's coordinates cannot be in this system
   */
  public List<String> check(Geometry survey) {
    Positions at = survey.positions();
    if (at.measure() == Positions.Measure.DEGREES && epsg >= FIRST_OF_ZONES) {
      throw new InputException(
          this
              + " is a projection, but the survey's X and Y are degrees; name the system that they are in.");
    }
    if (isGeographic(at)
        && IntStream.range(0, survey.traceCount())
                .filter(trace -> Math.abs(at.y(trace)) > 90)
                .count()
            > survey.traceCount() / 10) {
      throw new InputException(
          this
              + " is in degrees, but the survey's X and Y are not; name the projection that they are in, such as a UTM zone.");
    }
    return at.measure() == Positions.Measure.FEET
        ? List.of(
            "The survey's X and Y are in feet and are not converted, so "
                + this
                + " must be a system in feet.")
        : List.of();
  }

  /** As the user types it, such as {@code EPSG:23031}. */
  @Override
  public String toString() {
    return "EPSG:" + epsg;
  }

  private static InputException notACode(String text) {
    return new InputException(
        "'"
            + text
            + "' is not the code of a coordinate system; give EPSG: and a number from "
            + LEAST
            + " to "
            + MOST
            + ", such as EPSG:23031.");
  }
}
