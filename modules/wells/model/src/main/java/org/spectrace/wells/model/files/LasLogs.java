package org.spectrace.wells.model.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.wells.model.Log;

/**
 * The curves of a LAS file, in their own units, against rising depths in m.
 *
 * @param curves every curve of the file, the index among them
 * @param logs the curves that have numbers, but the depth
 * @param rows how many the file has
 * @param depths in m
 * @param metres the m in one unit of the file's depths
 * @param kind what the depths are
 */
record LasLogs(
    List<LasItem> curves,
    List<Log> logs,
    int rows,
    Range depths,
    double metres,
    WellOptions.DepthKind kind) {
  static LasLogs read(LasFile file, Values options, Notes notes) {
    List<LasItem> curves = curves(file);
    if (curves.isEmpty()) {
      throw notes.refusal(
          "it has no ~Curve section that names a curve, so it holds no log; export the logs again.");
    }
    double[][] columns = columns(file, curves.size(), notes);
    int index = depthCurve(curves, notes);
    double metres = metres(file, curves.get(index), options, notes);
    double[] raw = columns[index];
    DoublePredicate nulls = file.nulls();
    // A positive null is also a depth that a hole passes.
    int[] order =
        IntStream.range(0, raw.length)
            .filter(
                row ->
                    !Double.isNaN(raw[row])
                        && !(nulls.test(raw[row]) && (raw[row] < 0 || raw[row] > 1e20)))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> raw[row]))
            .mapToInt(row -> row)
            .toArray();
    int[] kept =
        IntStream.range(0, order.length)
            .filter(i -> i == 0 || raw[order[i]] > raw[order[i - 1]])
            .map(i -> order[i])
            .toArray();
    if (kept.length == 0) {
      throw notes.refusal(
          "its depth curve "
              + curves.get(index).name()
              + " has no numbers, so it holds no log; export the logs again.");
    }
    if (kept.length < raw.length) {
      notes.tell(
          "left out "
              + (raw.length - kept.length)
              + " of its rows, whose depth is missing or repeated.");
    }
    double[] depths = Arrays.stream(kept).mapToDouble(row -> raw[row] * metres).toArray();
    List<Log> logs = new ArrayList<>();
    for (int column = 0; column < columns.length; column++) {
      double[] values = columns[column];
      LasItem curve = curves.get(column);
      double[] sorted =
          Arrays.stream(kept)
              .mapToDouble(row -> nulls.test(values[row]) ? Double.NaN : values[row])
              .toArray();
      if (column != index && !Arrays.stream(sorted).allMatch(Double::isNaN)) {
        logs.add(new Log(curve.name(), curve.unit(), curve.description(), depths, sorted));
      }
    }
    if (logs.isEmpty()) {
      notes.doubt("no curve but the depth has a value.");
    }
    checkEnd(file, raw, index == 0, notes);
    return new LasLogs(
        curves,
        logs,
        raw.length,
        new Range(depths[0], depths[depths.length - 1]),
        metres,
        Role.depthKind(curves.get(index)));
  }

  /** With a name of its own for each. */
  private static List<LasItem> curves(LasFile file) {
    List<LasItem> curves = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (LasItem item :
        file.sections("C(?!\\w*_D).*|(?:LOG|CURVE)_DEF.*")
            .findFirst()
            .map(LasFile.Section::items)
            .orElse(List.of())) {
      String name = item.name().isEmpty() ? "UNKNOWN" : item.name();
      int count = seen.merge(name.toUpperCase(Locale.ROOT), 1, Integer::sum);
      curves.add(
          new LasItem(
              count == 1 ? name : name + ":" + count, item.curveUnit(), "", item.description()));
    }
    return curves;
  }

  private static double[][] columns(LasFile file, int width, Notes notes) {
    List<LasFile.Section> data = file.sections("A.*|LOG_DATA.*").toList();
    // Another run may define other curves.
    if (data.size() > 1 && file.sections("C(?!\\w*_D).*|LOG_DEF.*").count() > 1) {
      notes.doubt("it holds several sets of logs, and only the first is read.");
      data = data.subList(0, 1);
    }
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder).limit(width).toList();
    new LasRows(file, data, width, notes)
        .forEach(
            (cells, line) -> {
              for (int column = 0; column < width; column++) {
                columns
                    .get(column)
                    .add(
                        column < cells.size()
                            ? NumberStyle.PLAIN.parse(cells.get(column))
                            : Double.NaN);
              }
            });
    double[][] values =
        columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    if (values[0].length == 0) {
      throw notes.refusal(
          "it has a header but no rows of data, so it holds no log; export it again with its ~ASCII section.");
    }
    return values;
  }

  /** The first curve, unless that is no measured depth and a later one is. */
  private static int depthCurve(List<LasItem> curves, Notes notes) {
    LasItem first = curves.get(0);
    if (first.is("DEPTH?|MD")) {
      return 0;
    }
    boolean inTime =
        Units.time(first.unit()).isPresent()
            || (Units.length(first.unit()).isEmpty() && first.is("E?TIME?|DATE.*|[TO]WT"));
    OptionalInt later =
        IntStream.range(1, curves.size()).filter(i -> curves.get(i).is("DEPTH?|MD")).findFirst();
    if (later.isEmpty() && inTime) {
      throw notes.refusal(
          "it is sampled in time ("
              + first.name()
              + ") and has no depth curve, so it holds no log in depth; export the logs against measured depth.");
    }
    later.ifPresent(
        at ->
            notes.tell(
                "depths are read from " + curves.get(at).name() + ", not from the first curve."));
    return later.orElse(0);
  }

  private static double metres(LasFile file, LasItem index, Values options, Notes notes) {
    Optional<WellOptions.Length> given = options.find(WellOptions.DEPTH_UNIT);
    if (given.isPresent()) {
      return Units.metresIn(given.get());
    }
    List<String> stated =
        Stream.concat(Stream.of(index.unit()), file.items("STRT|STOP|STEP").map(LasItem::unit))
            .filter(unit -> Units.length(unit).isPresent())
            .toList();
    if (stated.isEmpty()) {
      throw notes.refusal(
          "its first curve, "
              + index.name()
              + ", has no unit of length; if it is a depth, set "
              + WellOptions.DEPTH_UNIT
              + " to m or ft.");
    }
    if (stated.stream().map(Units::length).distinct().count() > 1) {
      notes.doubt(
          "its header gives depths in different units, and they are taken in "
              + stated.get(0)
              + "; if that is wrong, set "
              + WellOptions.DEPTH_UNIT
              + ".");
    }
    return Units.length(stated.get(0)).orElseThrow();
  }

  private static void checkEnd(LasFile file, double[] index, boolean first, Notes notes) {
    double stop = NumberStyle.PLAIN.parse(file.text("STOP"));
    double last = index[index.length - 1];
    double step = Math.abs(last - index[0]) / Math.max(1, index.length - 1);
    if (first
        && !file.nulls().test(stop)
        && (stop - last) * Math.signum(last - index[0]) > 2 * step) {
      notes.tell(
          "its rows end at "
              + Numbers.brief(last)
              + ", though its header says "
              + Numbers.brief(stop)
              + "; check that the file is whole.");
    }
  }
}
