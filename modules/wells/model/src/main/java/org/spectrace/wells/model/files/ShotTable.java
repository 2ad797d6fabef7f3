package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Trajectory;

/**
 * A table of check shots as it was read.
 *
 * @param depths one for each time
 * @param times positive downward, in the file's unit
 * @param millis the ms in one of that unit, if the table or the user says
 * @param travel the path that the times count, if the table or the user says
 * @param pairedDatum the well's datum as a column of measured depth and one below sea level show it
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
record ShotTable(
    DepthColumn depths,
    double[] times,
    Optional<Double> millis,
    Optional<WellOptions.Travel> travel,
    Function<Trajectory, Optional<Stated>> pairedDatum) {
  /** How near, in m, time zero must lie to a datum to show that depths count from there. */
  private static final double NEAR = 3;

  static ShotTable read(Sheet all, Values options, OptionalDouble ofLogs) {
    Optional<WellOptions.DepthKind> kind = options.find(WellOptions.SHOT_DEPTH);
    int[] columns = columns(all, kind);
    Sheet sheet = all.complete(columns);
    int time = columns[1];
    double[] raw = sheet.column(time);
    double sign = Units.median(Arrays.stream(raw)) < 0 ? -1 : 1;
    DepthColumn depths = DepthColumn.read(sheet, columns[0], kind, options, ofLogs);
    Optional<Double> millis =
        options
            .find(WellOptions.TIME_UNIT)
            .map(TimeMeaning::millisIn)
            .or(
                () ->
                    sheet
                        .unit(time, Domain.TIME)
                        .or(() -> Remarks.unit(sheet.header(), Domain.TIME))
                        .map(StatedUnit::factor));
    Optional<WellOptions.Travel> travel =
        options
            .find(WellOptions.TRAVEL)
            .or(() -> Remarks.travel(sheet.title(time)))
            .or(() -> Remarks.travel(String.join(" ", sheet.header())));
    return new ShotTable(
        depths,
        Arrays.stream(raw).map(value -> sign * value).toArray(),
        millis,
        travel,
        path -> pairedDatum(sheet, depths, path, options, ofLogs));
  }

  /** Those of the depth and of the time. */
  private static int[] columns(Sheet sheet, Optional<WellOptions.DepthKind> kind) {
    OptionalInt depth = DepthColumn.find(sheet, kind);
    Optional<Integer> time =
        sheet
            .all(Role.TIME)
            .filter(sheet::holdsNumbers)
            .boxed()
            .max(Comparator.comparingInt(column -> rank(sheet.title(column))));
    if (depth.isPresent() && time.isPresent()) {
      return new int[] {depth.getAsInt(), time.get()};
    }
    int[] two = sheet.numberColumns();
    if (two.length != 2) {
      throw sheet
          .notes()
          .refusal(
              "it does not say which of its columns are the depth and the time; give them titles such as MD or TVDSS, and TWT or OWT.");
    }
    // Times in seconds are far smaller than any depth.
    boolean timeFirst =
        time.map(column -> column == two[0])
            .orElseGet(
                () ->
                    depth.isPresent()
                        ? depth.getAsInt() == two[1]
                        : 100 * size(sheet, two[0]) < size(sheet, two[1]));
    if (depth.isEmpty() && time.isEmpty()) {
      sheet
          .notes()
          .tell(
              "its columns have no known titles, and are taken as "
                  + (timeFirst ? "time and depth." : "depth and time."));
    }
    return timeFirst ? new int[] {two[1], two[0]} : two;
  }

  /**
   * A time that is corrected to the vertical and to the datum is better than one as it was read.
   */
  private static int rank(String title) {
    return (title.matches("(?i).*(?:vert|corr|srd).*") ? 2 : 0)
        + (Remarks.travel(title).isPresent() ? 1 : 0)
        - (title.matches("(?i).*(?:raw|obs|uncorr).*") ? 4 : 0);
  }

  private static double size(Sheet sheet, int column) {
    return Units.median(Arrays.stream(sheet.column(column)).map(Math::abs));
  }

  private static Optional<Stated> pairedDatum(
      Sheet sheet, DepthColumn depths, Trajectory path, Values options, OptionalDouble ofLogs) {
    OptionalInt other = sheet.numbers(Role.SUBSEA);
    if (other.isEmpty() || !depths.kind().equals(Optional.of(WellOptions.DepthKind.MD))) {
      return Remarks.datum(sheet.header(), ofLogs.orElse(1));
    }
    double[] subsea =
        DepthColumn.read(sheet, other.getAsInt(), Optional.empty(), options, ofLogs).values();
    return IntStream.range(0, subsea.length)
        .filter(row -> !Double.isNaN(subsea[row]))
        .boxed()
        .min(Comparator.comparingDouble(row -> depths.values()[row]))
        .map(
            row ->
                new Stated(
                    path.at(depths.values()[row]).vertical() - subsea[row],
                    "its two columns of depth"));
  }

  List<CheckShot> shots(Frame frame, TimeMeaning meaning, double seismicDatum, Notes notes) {
    WellOptions.DepthKind kind =
        depths.kind().orElseGet(() -> kindByTimeZero(frame, seismicDatum, notes));
    double[] measured = frame.measured(depths.values(), kind, notes);
    List<CheckShot> raw =
        IntStream.range(0, times.length)
            .filter(row -> !Double.isNaN(measured[row]))
            .mapToObj(row -> new CheckShot(measured[row], times[row]))
            .sorted(Comparator.comparingDouble(CheckShot::depth))
            .toList();
    double factor = meaning.factor(raw, millis, travel, "its times", notes);
    long falling =
        IntStream.range(1, raw.size())
            .filter(
                i ->
                    raw.get(i).time() < raw.get(i - 1).time()
                        && frame.subsea(raw.get(i).depth())
                            > frame.subsea(raw.get(i - 1).depth()) + 0.5)
            .count();
    if (falling > raw.size() / 3) {
      throw notes.refusal("its times do not grow with depth; check the titles of its columns.");
    }
    if (falling > 0) {
      notes.doubt(
          "time falls with depth at "
              + falling
              + " of its levels, which are averaged with their neighbours.");
    }
    return raw.stream().map(shot -> new CheckShot(shot.depth(), shot.time() * factor)).toList();
  }

  /** A row at time zero lies at the seismic datum, which shows where depths count from. */
  private WellOptions.DepthKind kindByTimeZero(Frame frame, double seismicDatum, Notes notes) {
    double[] values = depths.values();
    double end = Arrays.stream(values).max().orElse(0);
    boolean vertical = Math.abs(frame.trajectory().at(end).vertical() - end) < 1;
    if (vertical && frame.datum().filter(height -> Math.abs(height) < 0.5).isPresent()) {
      return WellOptions.DepthKind.MD;
    }
    double latest = Arrays.stream(times).max().orElse(0);
    for (int row = 0; row < times.length && frame.datum().isPresent(); row++) {
      if (Math.abs(times[row]) < latest / 1000) {

        boolean fromDatum = Math.abs(values[row] - frame.datum().get() + seismicDatum) < NEAR;
        boolean fromSea = Math.abs(values[row] + seismicDatum) < NEAR;
        if (fromDatum != fromSea) {
          notes.doubt(
              "its depths are taken as "
                  + (fromSea ? "vertical depths below sea level" : "measured depths")
                  + ", since time zero lies at "
                  + Numbers.brief(values[row])
                  + " m; if that is wrong, set "
                  + WellOptions.SHOT_DEPTH
                  + ".");
          return fromSea ? WellOptions.DepthKind.TVDSS : WellOptions.DepthKind.MD;
        }
      }
    }
    throw notes.refusal(
        "it does not say whether its depths are measured from the well's datum or from sea level; set "
            + WellOptions.SHOT_DEPTH
            + " to md, tvd or tvdss.");
  }
}
