package org.spectrace.wells.model.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Trajectory;

/**
 * A deviation survey as it was read.
 *
 * @param trajectory the path
 * @param stations how many the file has
 * @param head the head's place, if the file gives it
 * @param datum the height of the depths' zero, if the file gives it
 */
record Deviation(
    Trajectory trajectory, int stations, Optional<Head.Coordinates> head, Optional<Stated> datum) {
  /** Values beyond this, in a column of X or Y, are map coordinates and no offsets. */
  private static final double LONGEST_OFFSET = 20_000;

  static Deviation read(Sheet sheet, Values options, OptionalDouble ofLogs) {
    OptionalInt depth = sheet.numbers(Role.MD, Role.DEPTH);
    OptionalInt inclination = sheet.numbers(Role.INCLINATION);
    OptionalInt azimuth =
        IntStream.concat(
                sheet
                    .all(Role.AZIMUTH)
                    .filter(column -> sheet.title(column).matches("(?i).*(?:grid|gn).*")),
                sheet.all(Role.AZIMUTH))
            .filter(sheet::holdsNumbers)
            .findFirst();
    if (depth.isPresent() && inclination.isPresent() && azimuth.isPresent()) {
      return ofAngles(
          sheet, depth.getAsInt(), inclination.getAsInt(), azimuth.getAsInt(), options, ofLogs);
    }
    OptionalInt x = sheet.numbers(Role.X, Role.EAST);
    OptionalInt y = sheet.numbers(Role.Y, Role.NORTH);
    OptionalInt z = sheet.numbers(Role.TVD, Role.SUBSEA);
    if (x.isPresent() && y.isPresent() && z.isPresent()) {
      return ofPoints(
          sheet, new int[] {x.getAsInt(), y.getAsInt(), z.getAsInt()}, depth, options, ofLogs);
    }
    int[] columns = sheet.numberColumns();
    if (!sheet.isTitled()
        && columns.length >= 3
        && columns.length <= 4
        && isMap(sheet, columns[0], columns[1])) {
      sheet
          .notes()
          .tell(
              "its columns have no titles, and are taken as X, Y, depth below sea level"
                  + (columns.length == 4 ? " and measured depth." : "."));
      return ofPoints(
          sheet,
          Arrays.copyOf(columns, 3),
          Arrays.stream(columns).skip(3).findFirst(),
          options,
          ofLogs);
    }
    if (!sheet.isTitled() && columns.length == 3) {
      sheet
          .notes()
          .doubt(
              "its columns have no titles, and are taken as measured depth, inclination and azimuth.");
      return ofAngles(sheet, columns[0], columns[1], columns[2], options, ofLogs);
    }
    throw sheet
        .notes()
        .refusal(
            "its columns are not those of a deviation survey; give them the titles MD, INC and AZI, or X, Y, TVD and MD.");
  }

  private static boolean isMap(Sheet sheet, int x, int y) {
    return Math.hypot(sheet.column(x)[0], sheet.column(y)[0]) > LONGEST_OFFSET;
  }

  private static Deviation ofAngles(
      Sheet all, int depth, int inclination, int azimuth, Values options, OptionalDouble ofLogs) {
    Sheet sheet = all.complete(depth, inclination).sortedBy(depth);
    double metres = sheet.metres(depth, options, ofLogs);
    List<Trajectory.Station> stations = new ArrayList<>();
    int count = 0;
    for (Sheet.Row row : sheet.rows()) {
      double tilt = degrees(sheet, row, inclination);
      // A vertical hole has no azimuth, and some files leave it blank.
      double bearing =
          tilt == 0 && Double.isNaN(row.numbers()[azimuth]) ? 0 : degrees(sheet, row, azimuth);
      if (!(tilt >= 0 && tilt <= 180 && Math.abs(bearing) <= 360)) {
        throw sheet
            .notes()
            .refusal(
                "line "
                    + row.line()
                    + " has the inclination "
                    + Notes.quoted(row.texts().get(inclination))
                    + " and the azimuth "
                    + Notes.quoted(row.texts().get(azimuth))
                    + "; they must be 0 to 180 and 0 to 360 degrees, so check the line and the order of the columns.");
      }
      Trajectory.Station station =
          new Trajectory.Station(row.numbers()[depth] * metres, tilt, bearing);
      Trajectory.Station last = stations.isEmpty() ? null : stations.get(stations.size() - 1);
      if (last == null || station.depth() > last.depth()) {
        stations.add(station);
      } else if (!station.equals(last)) {
        sheet
            .notes()
            .doubt("line " + row.line() + " repeats a depth with other angles, and is left out.");
      }
      count++;
    }
    double turn =
        options
            .find(WellOptions.NORTH)
            .orElseGet(() -> toGrid(sheet, azimuth, Trajectory.surveyed(stations)));
    Trajectory path =
        Trajectory.surveyed(
            stations.stream()
                .map(
                    at -> new Trajectory.Station(at.depth(), at.inclination(), at.azimuth() + turn))
                .toList());
    Trajectory.Point first = path.at(stations.get(0).depth());
    Optional<Stated> datum =
        Remarks.datum(sheet.header(), metres)
            .or(
                () ->
                    sheet.numbers(Role.SUBSEA).stream()
                        .mapToObj(
                            z ->
                                new Stated(
                                    first.vertical() - subsea(sheet, z)[0] * metres,
                                    "its column " + Notes.quoted(sheet.title(z))))
                        .findFirst())
            .filter(height -> !Double.isNaN(height.value()));
    return new Deviation(
        path, count, Remarks.coordinates(sheet.header()).or(() -> firstPlace(sheet)), datum);
  }

  private static double degrees(Sheet sheet, Sheet.Row row, int column) {
    double value = row.numbers()[column];
    return sheet.title(column).matches("(?i).*(?<![a-z])rad(?:ians?)?\\b.*")
        ? Math.toDegrees(value)
        : value;
  }

  /** The degrees to add to azimuths that are not from grid north. */
  private static double toGrid(Sheet sheet, int azimuth, Trajectory path) {
    String title = sheet.title(azimuth);
    String said =
        title.matches("(?i).*(?:grid|gn|true|tn|mag).*")
            ? title
            : sheet.header().stream()
                .filter(line -> line.matches("(?i).*(?:azim|north ref|ref\\w* north).*"))
                .collect(Collectors.joining(" "));
    boolean magnetic = said.matches("(?i).*(?<![a-z])mag.*");
    if (said.matches("(?i).*(?:grid north|[:=]\\s*grid|(?<![a-z])gn\\b).*")
        || title.matches("(?i).*grid.*")
        || !(magnetic || said.matches("(?i).*(?:true|(?<![a-z])tn\\b).*"))) {
      return 0;
    }
    Optional<Double> turn = Optional.empty();
    String source = "its X and Y";
    if (firstPlace(sheet).isPresent() && Math.hypot(path.end().east(), path.end().north()) > 20) {
      double[] x = sheet.column(sheet.numbers(Role.X).orElseThrow());
      double[] y = sheet.column(sheet.numbers(Role.Y).orElseThrow());
      Trajectory.Point first =
          path.at(
              path.end().depth()
                  * sheet.column(depthOf(sheet))[0]
                  / sheet.column(depthOf(sheet))[x.length - 1]);
      double radians =
          Math.atan2(x[x.length - 1] - x[0], y[y.length - 1] - y[0])
              - Math.atan2(path.end().east() - first.east(), path.end().north() - first.north());
      turn = Optional.of(Math.IEEEremainder(Math.toDegrees(radians), 360)).filter(Double::isFinite);
    } else if (!magnetic) {
      turn = Remarks.convergence(sheet.header()).map(angle -> -angle);
      source = "its grid convergence";
    }
    String from = "its azimuths are from " + (magnetic ? "magnetic" : "true") + " north, and ";
    if (turn.isPresent()) {
      sheet
          .notes()
          .tell(
              from
                  + "are turned by "
                  + Numbers.rounded(turn.get(), 3)
                  + " degrees to grid north, as "
                  + source
                  + " shows.");
    } else {
      sheet
          .notes()
          .doubt(
              from + "are used as if from grid north; set " + WellOptions.NORTH + " to turn them.");
    }
    return turn.orElse(0.0);
  }

  private static int depthOf(Sheet sheet) {
    return sheet.numbers(Role.MD, Role.DEPTH).orElseThrow();
  }

  private static Optional<Head.Coordinates> firstPlace(Sheet sheet) {
    OptionalInt x = sheet.numbers(Role.X);
    OptionalInt y = sheet.numbers(Role.Y);
    return x.isPresent() && y.isPresent()
        ? firstPlace(sheet, x.getAsInt(), y.getAsInt())
        : Optional.empty();
  }

  private static Optional<Head.Coordinates> firstPlace(Sheet sheet, int x, int y) {
    return Optional.of(
            new Head.Coordinates(
                sheet.column(x)[0],
                sheet.column(y)[0],
                sheet.unit(x, Domain.DEPTH).flatMap(unit -> Remarks.measure(unit.name()))))
        .filter(at -> isMap(sheet, x, y));
  }

  /** A column of heights or depths, made to rise down the hole. */
  private static double[] subsea(Sheet sheet, int column) {
    double[] values = sheet.column(column);
    return values[values.length - 1] < values[0]
        ? Arrays.stream(values).map(value -> -value).toArray()
        : values;
  }

  private static Deviation ofPoints(
      Sheet all, int[] xyz, OptionalInt depth, Values options, OptionalDouble ofLogs) {
    Sheet whole = all.complete(IntStream.concat(Arrays.stream(xyz), depth.stream()).toArray());
    Sheet sheet = depth.isPresent() ? whole.sortedBy(depth.getAsInt()) : whole;
    double metres = sheet.metres(depth.orElse(xyz[2]), options, ofLogs);
    double across =
        sheet
            .unit(xyz[0], Domain.DEPTH)
            .or(() -> Remarks.unitOfMap(sheet.header()))
            .map(StatedUnit::factor)
            .orElse(metres);
    double[] x = sheet.column(xyz[0]);
    double[] y = sheet.column(xyz[1]);
    double[] z = subsea(sheet, xyz[2]);
    boolean map = isMap(sheet, xyz[0], xyz[1]);
    boolean fromSea = sheet.role(xyz[2]) != Role.TVD;
    // The hole is taken as vertical down to the first point.
    double along =
        metres * (depth.isPresent() ? sheet.column(depth.getAsInt())[0] : fromSea ? 0 : z[0]);
    double datum = fromSea ? along - z[0] * metres : 0;
    List<Trajectory.Point> points = new ArrayList<>();
    for (int row = 0; row < x.length; row++) {
      if (row > 0) {
        along =
            depth.isPresent()
                ? sheet.rows().get(row).numbers()[depth.getAsInt()] * metres
                : along
                    + Math.hypot(
                        (z[row] - z[row - 1]) * metres,
                        Math.hypot(x[row] - x[row - 1], y[row] - y[row - 1]) * across);
      }
      if (points.isEmpty() || along > points.get(points.size() - 1).depth()) {
        points.add(
            new Trajectory.Point(
                along,
                z[row] * metres + datum,
                (x[row] - (map ? x[0] : 0)) * across,
                (y[row] - (map ? y[0] : 0)) * across));
      }
    }
    return new Deviation(
        Trajectory.through(points),
        x.length,
        Remarks.coordinates(sheet.header()).or(() -> firstPlace(sheet, xyz[0], xyz[1])),
        Remarks.datum(sheet.header(), metres)
            .or(() -> Optional.of(new Stated(datum, "its first point")).filter(height -> fromSea)));
  }
}
