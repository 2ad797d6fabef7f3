package org.spectrace.wells.model.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Overburden;

/**
 * The files of a well and the overrides for reading them, for the command and the desktop alike.
 */
public final class WellOptions {
  /** A unit of length. */
  public enum Length {
    M,
    FT
  }

  /** A unit of a sonic log: slowness or velocity. */
  public enum SonicUnit {
    US_PER_FT,
    US_PER_M,
    M_PER_S,
    KM_PER_S,
    FT_PER_S
  }

  /** A unit of density. */
  public enum DensityUnit {
    G_PER_CM3,
    KG_PER_M3
  }

  /** The path that a time counts. */
  public enum Travel {
    ONE_WAY,
    TWO_WAY
  }

  /** A unit of time. */
  public enum TimeUnit {
    MS,
    S
  }

  /** What a depth is measured along, and from where. */
  public enum DepthKind {
    /** Along the hole, from the well's datum. */
    MD,
    /** Vertically, from the well's datum. */
    TVD,
    /** Vertically, from sea level. */
    TVDSS
  }

  private static final Unit METRES = Unit.of("m");
  private static final Unit SPEED = Unit.of("m/s");

  public static final Parameter<Path> WELL =
      Parameter.file("well", "Logs").help("The well's LAS file.");
  public static final Parameter<Path> DEVIATION =
      Parameter.file("deviation", "Deviation survey")
          .help(
              "A table of depth, inclination and azimuth, or of X, Y and depth. Without it the well is vertical.");
  public static final Parameter<Path> CHECK_SHOTS =
      Parameter.file("checkshots", "Check shots").help("A table of depth and time.");
  public static final Parameter<Path> TOPS =
      Parameter.file("tops", "Tops").help("A table of names and depths.");

  public static final Parameter<String> NAME =
      Parameter.text("well-name", "Name")
          .help(
              "The well's name, which also picks its rows from a table of several wells. By default, the LAS file's.");
  public static final Parameter<String> AT =
      Parameter.text("at", "Inline, crossline")
          .help(
              "The well head as INLINE,CROSSLINE, or one trace's number on a 2D line. By default, the X and Y in the well's files.");
  public static final Parameter<String> XY =
      Parameter.text("xy", "X, Y")
          .help("The well head as X,Y, in the unit of the survey's coordinates.");
  public static final Parameter<Double> DATUM =
      Parameter.decimal("datum", "Well datum", -1000, 9000)
          .in(METRES)
          .help(
              "The height above sea level from which depths are measured, such as the kelly bushing. By default, from the well's files.");

  public static final Parameter<String> SONIC =
      curve("sonic", "Sonic log", "compressional slowness or velocity");
  public static final Parameter<String> DENSITY = curve("density", "Density log", "bulk density");
  public static final Parameter<String> GAMMA_RAY =
      curve("gamma-ray", "Gamma-ray log", "gamma ray");
  public static final Parameter<String> TIME_CURVE =
      curve("time-curve", "Time curve", "seismic time");
  public static final Parameter<SonicUnit> SONIC_UNIT =
      Parameter.choice("sonic-unit", "Sonic unit", SonicUnit.class)
          .help("Overrides the unit of the sonic log.");
  public static final Parameter<DensityUnit> DENSITY_UNIT =
      Parameter.choice("density-unit", "Density unit", DensityUnit.class)
          .help("Overrides the unit of the density log.");
  public static final Parameter<Length> DEPTH_UNIT =
      Parameter.choice("depth-unit", "Depth unit of logs", Length.class)
          .help("Overrides the unit of the LAS file's depths.");

  public static final Parameter<Length> TABLE_UNIT =
      Parameter.choice("table-unit", "Depth unit of tables", Length.class)
          .help("The unit of depths in tables that state none. By default, that of the LAS file.");
  public static final Parameter<Travel> TRAVEL =
      Parameter.choice("checkshot-time", "Times are", Travel.class)
          .help(
              "Whether the times of the check shots, or else of the time curve, are one-way or two-way.");
  public static final Parameter<TimeUnit> TIME_UNIT =
      Parameter.choice("checkshot-unit", "Time unit", TimeUnit.class)
          .help("The unit of the times of the check shots, or else of the time curve.");
  public static final Parameter<DepthKind> SHOT_DEPTH =
      Parameter.choice("checkshot-depth", "Check-shot depths are", DepthKind.class)
          .help(
              "Measured depth, vertical depth below the well's datum, or vertical depth below sea level.");
  public static final Parameter<DepthKind> TOP_DEPTH =
      Parameter.choice("tops-depth", "Depths of tops are", DepthKind.class)
          .help("The same for the tops.");
  public static final Parameter<Double> NORTH =
      Parameter.decimal("azimuth-correction", "Azimuth correction", -180, 180)
          .in(Unit.DEGREES)
          .help("Added to the deviation survey's azimuths, to refer them to grid north.");

  public static final Parameter<Double> SEISMIC_DATUM =
      Parameter.decimal("seismic-datum", "Seismic datum", -1000, 9000)
          .in(METRES)
          .help("The height of time zero above sea level. By default, 0.");
  public static final Parameter<Double> WATER_DEPTH =
      Parameter.decimal("water-depth", "Water depth", 0, 11_000)
          .in(METRES)
          .help("From sea level to the sea floor. By default, from the LAS file, or else 0.");
  public static final Parameter<Double> WATER_VELOCITY =
      Parameter.decimal("water-velocity", "Water velocity", 1300, 1700)
          .in(SPEED)
          .byDefault(Overburden.USUAL.waterVelocity())
          .help("Used where there is no check shot.");
  public static final Parameter<Double> REPLACEMENT_VELOCITY =
      Parameter.decimal("replacement-velocity", "Replacement velocity", 300, 8000)
          .in(SPEED)
          .byDefault(Overburden.USUAL.replacementVelocity())
          .help(
              "From the sea floor or the seismic datum to the top of the sonic log, where there is no check shot.");

  /** The files. */
  public static final List<Parameter<?>> FILES = List.of(WELL, DEVIATION, CHECK_SHOTS, TOPS);

  /** Overrides that belong together, with a title for them. */
  public record Group(String title, List<Parameter<?>> options) {}

  /** Every option but the files. */
  public static final List<Group> OVERRIDES =
      List.of(
          new Group("Place", List.of(NAME, DATUM, AT, XY)),
          new Group(
              "Logs",
              List.of(SONIC, SONIC_UNIT, DENSITY, DENSITY_UNIT, GAMMA_RAY, TIME_CURVE, DEPTH_UNIT)),
          new Group(
              "Tables",
              List.of(
                  TRAVEL,
                  TIME_UNIT,
                  SHOT_DEPTH,
                  TOP_DEPTH,
                  TABLE_UNIT,
                  NumberStyle.DECIMAL,
                  NORTH)),
          new Group(
              "Above the Logs",
              List.of(SEISMIC_DATUM, WATER_DEPTH, WATER_VELOCITY, REPLACEMENT_VELOCITY)));

  /** Every option, the files first. */
  public static final List<Parameter<?>> ALL =
      Stream.concat(FILES.stream(), OVERRIDES.stream().flatMap(group -> group.options().stream()))
          .toList();

  private WellOptions() {}

  /** The head that {@link #AT} or {@link #XY} gives. */
  public static Optional<Head> head(Values options) {
    if (options.find(AT).isPresent() && options.find(XY).isPresent()) {
      throw new InputException(AT + " and " + XY + " both place the well; keep one.");
    }
    Optional<Head> byLines =
        options
            .find(AT)
            .map(text -> numbers(text, AT, 1, "INLINE,CROSSLINE or one trace's number"))
            .map(at -> new Head.Lines(at.length == 1 ? Double.NaN : at[0], at[at.length - 1]));
    return byLines.or(
        () ->
            options
                .find(XY)
                .map(text -> numbers(text, XY, 2, "X,Y"))
                .map(at -> new Head.Coordinates(at[0], at[1])));
  }

  private static double[] numbers(String text, Parameter<String> option, int fewest, String form) {
    double[] numbers =
        Arrays.stream(text.split("\\s*[,;/]\\s*|\\s+", -1))
            .mapToDouble(part -> Numbers.parse(part).orElse(Double.NaN))
            .toArray();
    if (numbers.length < fewest
        || numbers.length > 2
        || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw new InputException(option + " takes " + form + ", not '" + text + "'.");
    }
    return numbers;
  }

  private static Parameter<String> curve(String name, String title, String holds) {
    return Parameter.text(name, title)
        .help(
            "The mnemonic of the curve of "
                + holds
                + ", or none. By default it is found by mnemonic and unit.");
  }
}
