package org.spectrace.wells.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Overburden;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

/** Puts a well together from its files and the user's overrides. */
final class WellReader {
  private static final int FEWEST_NUMBERS = 2;

  /** The step of a path that is made from a curve of vertical depth, in m. */
  private static final double PATH_STEP = 10;

  private final Values options;
  private final List<Notes> notes = new ArrayList<>();
  private final Notes ofLogs;
  private final Optional<LasFile> las;
  private final Optional<LasLogs> curves;
  private final Optional<LasHeader> header;
  private final OptionalDouble metres;
  private final Optional<String> statedName;

  WellReader(Values options) {
    this.options = options;
    Path first =
        Stream.of(
                WellOptions.WELL, WellOptions.DEVIATION, WellOptions.CHECK_SHOTS, WellOptions.TOPS)
            .flatMap(file -> options.find(file).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "A well needs a file; give its logs with " + WellOptions.WELL + "."));
    Notes own = notesOn(first);
    ofLogs = own;
    las = options.find(WellOptions.WELL).map(file -> new LasFile(file, own));
    curves = las.map(file -> LasLogs.read(file, options, own));
    OptionalDouble unit = curves.stream().mapToDouble(LasLogs::metres).findFirst();
    metres = unit;
    header =
        las.map(
            file ->
                new LasHeader(file, unit.orElseThrow() < 0.003 ? Units.FOOT : unit.orElseThrow()));
    statedName =
        options.find(WellOptions.NAME).or(header.flatMap(LasHeader::name).stream()::findFirst);
  }

  private Notes notesOn(Path file) {
    Notes some = new Notes(file);
    notes.add(some);
    return some;
  }

  private Optional<Sheet> sheet(Parameter<Path> file, int leastNumbers) {
    return options
        .find(file)
        .map(
            path ->
                SheetReader.read(path, leastNumbers, options, notesOn(path)).ofWell(statedName));
  }

  /** A table that LAS 3.0 keeps beside the logs. */
  private Optional<Sheet> section(String name) {
    return las.flatMap(file -> Sheet.of(file, name + "_DEF.*", name + "_DATA.*", ofLogs));
  }

  LoadedWell read() {
    Optional<Sheet> surveyed =
        sheet(WellOptions.DEVIATION, FEWEST_NUMBERS).or(() -> section("INCLINOMETRY"));
    Optional<Deviation> deviation = surveyed.map(sheet -> Deviation.read(sheet, options, metres));
    Optional<Sheet> shot = sheet(WellOptions.CHECK_SHOTS, FEWEST_NUMBERS);
    Optional<ShotTable> shots = shot.map(sheet -> ShotTable.read(sheet, options, metres));
    Trajectory known = deviation.map(Deviation::trajectory).orElse(Trajectory.VERTICAL);

    List<Map.Entry<Notes, Stated>> datums = new ArrayList<>();
    header.flatMap(LasHeader::datum).ifPresent(height -> datums.add(Map.entry(ofLogs, height)));
    deviation
        .flatMap(Deviation::datum)
        .ifPresent(height -> datums.add(Map.entry(surveyed.orElseThrow().notes(), height)));
    datumOfVerticalCurve(known).ifPresent(height -> datums.add(Map.entry(ofLogs, height)));
    shots
        .flatMap(table -> table.pairedDatum().apply(known))
        .ifPresent(height -> datums.add(Map.entry(shot.orElseThrow().notes(), height)));
    header
        .flatMap(LasHeader::remarkedDatum)
        .ifPresent(height -> datums.add(Map.entry(ofLogs, height)));
    Optional<Double> datum = options.find(WellOptions.DATUM).or(() -> datum(datums));

    Frame frame =
        new Frame(deviation.isPresent() ? known : pathOfVerticalCurve(datum).orElse(known), datum);
    double seismicDatum = options.find(WellOptions.SEISMIC_DATUM).orElse(0.0);
    CurveChoice choice = new CurveChoice(measuredLogs(frame), options, ofLogs);
    TimeMeaning meaning = new TimeMeaning(frame, choice.sonic(), seismicDatum);
    choice.chooseTime(meaning, shots.isPresent());
    Well well =
        new Well(
            statedName.orElse(ofLogs.stem()),
            head(deviation),
            datum.orElse(0.0),
            frame.trajectory(),
            choice.logs(),
            choice.chosen(),
            sheet(WellOptions.TOPS, 1)
                .or(() -> section("TOPS"))
                .map(sheet -> TopsTable.read(sheet, options, metres).tops(frame, sheet.notes()))
                .orElse(List.of()),
            shots
                .map(table -> table.shots(frame, meaning, seismicDatum, shot.orElseThrow().notes()))
                .orElse(List.of()),
            new Overburden(
                seismicDatum,
                options
                    .find(WellOptions.WATER_DEPTH)
                    .or(() -> header.flatMap(LasHeader::waterDepth).map(Stated::value))
                    .orElse(0.0),
                options.get(WellOptions.WATER_VELOCITY),
                options.get(WellOptions.REPLACEMENT_VELOCITY)),
            Alignment.NONE);
    tellOfTimes(well, datum.isPresent());
    return new LoadedWell(
        well,
        notes.stream()
            .sorted(Comparator.comparing(some -> !some.ambiguous()))
            .flatMap(some -> some.sentences().stream())
            .distinct()
            .toList(),
        notes.stream().anyMatch(Notes::ambiguous));
  }

  /** The first that is stated. The user hears of it, and of any that differs. */
  private static Optional<Double> datum(List<Map.Entry<Notes, Stated>> stated) {
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    Stated first = stated.get(0).getValue();
    stated
        .get(0)
        .getKey()
        .tell(
            "the well's datum is "
                + length(first.value())
                + " above sea level, from "
                + first.source()
                + ".");
    stated.stream()
        .filter(other -> Math.abs(other.getValue().value() - first.value()) > 3)
        .forEach(
            other ->
                other
                    .getKey()
                    .doubt(
                        "the datum from "
                            + other.getValue().source()
                            + ", "
                            + length(other.getValue().value())
                            + ", is not used; if it is the right one, set "
                            + WellOptions.DATUM
                            + "."));
    return Optional.of(first.value());
  }

  private static String length(double metres) {
    return Numbers.exact(Math.rint(metres * 100) / 100 + 0.0) + " m";
  }

  private Optional<Log> verticalCurve() {
    return curves.filter(all -> all.kind() == WellOptions.DepthKind.MD).stream()
        .flatMap(all -> all.logs().stream())
        .filter(
            log ->
                log.name().matches("(?i).*TVD.*")
                    && kindOf(log) != WellOptions.DepthKind.MD
                    && log.known().count() > 1)
        .map(
            log -> {
              double scale =
                  Units.length(log.unit()).orElse(metres.orElse(1))
                      * Math.signum(Units.median(log.known().mapToDouble(log::value)));
              return log.map(log.name(), "m", value -> value * scale);
            })
        .findFirst();
  }

  private static WellOptions.DepthKind kindOf(Log log) {
    return Role.depthKind(new LasItem(log.name(), log.unit(), "", log.description()));
  }

  private Optional<Stated> datumOfVerticalCurve(Trajectory path) {
    return verticalCurve()
        .filter(log -> kindOf(log) == WellOptions.DepthKind.TVDSS)
        .map(
            log -> {
              int top = log.known().findFirst().orElseThrow();
              return new Stated(
                  path.at(log.depth(top)).vertical() - log.value(top),
                  "the top of its curve " + log.name());
            });
  }

  /** It gives the right times, though no offset from the head. */
  private Optional<Trajectory> pathOfVerticalCurve(Optional<Double> datum) {
    return verticalCurve()
        .map(
            log -> {
              double lift = kindOf(log) == WellOptions.DepthKind.TVDSS ? datum.orElse(0.0) : 0;
              List<Trajectory.Point> points = new ArrayList<>();
              int[] known = log.known().toArray();
              for (int sample : known) {
                if (points.isEmpty()
                    || sample == known[known.length - 1]
                    || log.depth(sample) >= points.get(points.size() - 1).depth() + PATH_STEP) {
                  points.add(
                      new Trajectory.Point(log.depth(sample), log.value(sample) + lift, 0, 0));
                }
              }
              ofLogs.tell(
                  "vertical depths come from its curve "
                      + log.name()
                      + ", and the well is drawn below its head; give "
                      + WellOptions.DEVIATION
                      + " for its true path.");
              return Trajectory.through(points);
            });
  }

  private List<Log> measuredLogs(Frame frame) {
    List<Log> logs = curves.map(LasLogs::logs).orElse(List.of());
    if (logs.isEmpty() || curves.orElseThrow().kind() == WellOptions.DepthKind.MD) {
      return logs;
    }
    Log any = logs.get(0);
    double[] vertical = IntStream.range(0, any.size()).mapToDouble(any::depth).toArray();
    double sign = Units.median(Arrays.stream(vertical)) < 0 ? -1 : 1;
    double[] measured =
        frame.measured(
            Arrays.stream(vertical).map(depth -> sign * depth).toArray(),
            curves.orElseThrow().kind(),
            ofLogs);
    int[] kept =
        IntStream.range(0, measured.length)
            .map(i -> sign > 0 ? i : measured.length - 1 - i)
            .filter(i -> !Double.isNaN(measured[i]))
            .toArray();
    double[] depths = Arrays.stream(kept).mapToDouble(i -> measured[i]).toArray();
    return logs.stream()
        .map(
            log ->
                new Log(
                    log.name(),
                    log.unit(),
                    log.description(),
                    depths,
                    Arrays.stream(kept).mapToDouble(log::value).toArray()))
        .toList();
  }

  private Head head(Optional<Deviation> deviation) {
    return WellOptions.head(options)
        .or(() -> header.flatMap(LasHeader::coordinates))
        .or(() -> deviation.flatMap(Deviation::head))
        .or(() -> header.flatMap(LasHeader::degrees))
        .orElse(new Head.Unknown());
  }

  private void tellOfTimes(Well well, boolean datumKnown) {
    boolean bySonic = TimeDepth.sourceOf(well).equals(Optional.of(TimeDepth.Source.SONIC));
    if (!datumKnown) {
      ofLogs.doubt(
          "no file gives the height of the well's datum, so depths are counted from sea level; if that is wrong, set "
              + WellOptions.DATUM
              + ".");
    }
    if (bySonic) {
      Overburden above = well.overburden();
      ofLogs.doubt(
          "with no check shot, times rest on "
              + (above.waterDepth() > 0
                  ? length(above.waterDepth())
                      + " of water at "
                      + Numbers.brief(above.waterVelocity())
                      + " m/s and "
                  : "")
              + Numbers.brief(above.replacementVelocity())
              + " m/s down to the sonic log, from a seismic datum of "
              + length(above.seismicDatum())
              + "; check "
              + WellOptions.WATER_DEPTH
              + ", "
              + WellOptions.REPLACEMENT_VELOCITY
              + " and "
              + WellOptions.SEISMIC_DATUM
              + ".");
    }
  }
}
