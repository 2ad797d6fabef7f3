package org.spectrace.wells.model.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Separator;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.core.table.Table;

/** A well's table: its rows, the roles of its columns, and the text above it. */
final class Sheet {
  /** A row. A missing number is NaN. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(int line, double[] numbers, List<String> texts) {}

  private final List<String> titles;
  private final List<Role> roles;
  private final List<Row> rows;
  private final List<String> header;
  private final Notes notes;

  private Sheet(List<String> titles, List<Row> rows, List<String> header, Notes notes) {
    this.titles = titles;
    this.roles = titles.stream().map(Role::of).toList();
    this.rows = rows;
    this.header = header;
    this.notes = notes;
  }

  static boolean isNull(double value) {
    return value == -999.25
        || value == -999
        || value == -9999
        || value == -9999.25
        || value == -99999
        || Math.abs(value) >= 1e29;
  }

  static Sheet of(Table table, List<String> header, Notes notes) {
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      rows.add(
          new Row(
              table.line(row),
              IntStream.range(0, table.width())
                  .mapToDouble(column -> table.number(at, column))
                  .map(value -> isNull(value) ? Double.NaN : value)
                  .toArray(),
              IntStream.range(0, table.width())
                  .mapToObj(column -> table.text(at, column))
                  .toList()));
    }
    return new Sheet(table.titles(), rows, header, notes).withStrays(table).unfolded();
  }

  /** A section of a LAS file, if it has one. */
  static Optional<Sheet> of(LasFile file, String definition, String data, Notes notes) {
    List<String> titles =
        file.sections(definition)
            .limit(1)
            .flatMap(section -> section.items().stream())
            .map(item -> item.name() + " (" + item.curveUnit() + ")")
            .toList();
    List<Row> rows = new ArrayList<>();
    DoublePredicate nulls = file.nulls();
    new LasRows(file, file.sections(data).limit(1).toList(), titles.size(), notes)
        .forEach((cells, line) -> rows.add(row(line, cells, titles.size(), nulls)));
    return rows.isEmpty() || titles.isEmpty()
        ? Optional.empty()
        : Optional.of(new Sheet(titles, rows, List.of(), notes));
  }

  private static Row row(int line, List<String> cells, int width, DoublePredicate nulls) {
    List<String> texts =
        Stream.concat(cells.stream(), Stream.generate(() -> "")).limit(width).toList();
    return new Row(
        line,
        texts.stream()
            .mapToDouble(NumberStyle.PLAIN::parse)
            .map(value -> nulls.test(value) ? Double.NaN : value)
            .toArray(),
        texts);
  }

  /** A table in several blocks side by side may end in a short row. */
  private Sheet withStrays(Table table) {
    table
        .strays()
        .ifPresent(
            strays -> {
              List<String> cells = Separator.SPACE.split(strays.text());
              Row last = row(strays.line(), cells, width(), Sheet::isNull);
              if (strays.count() == 1
                  && blockWidth() < width()
                  && cells.size() % blockWidth() == 0
                  && !Double.isNaN(last.numbers[0])) {
                rows.add(last);
              } else {
                notes.doubt(
                    "left out "
                        + strays.count()
                        + (strays.count() == 1 ? " line that does" : " lines that do")
                        + " not fit the table, from line "
                        + strays.line()
                        + " on: "
                        + Notes.quoted(strays.text())
                        + ".");
              }
            });
    return this;
  }

  /** The period of the titles, where they repeat. */
  private int blockWidth() {
    int named = (int) titles.stream().filter(title -> !title.isEmpty()).count();
    return IntStream.range(2, named)
        .filter(
            period ->
                named % period == 0
                    && roles.subList(0, period).stream()
                            .filter(role -> role != Role.NONE)
                            .distinct()
                            .count()
                        > 1)
        .filter(
            period ->
                IntStream.range(period, named)
                    .allMatch(column -> letters(column).equals(letters(column - period))))
        .findFirst()
        .orElse(width());
  }

  private String letters(int column) {
    return titles.get(column).replaceAll("\\W", "");
  }

  /** With blocks that stand side by side put one after another. */
  private Sheet unfolded() {
    int block = blockWidth();
    List<Row> all = new ArrayList<>();
    for (Row row : rows) {
      for (int from = 0; from + block <= width(); from += block) {
        double[] numbers = Arrays.copyOfRange(row.numbers, from, from + block);
        if (!Arrays.stream(numbers).allMatch(Double::isNaN)) {
          all.add(new Row(row.line, numbers, row.texts.subList(from, from + block)));
        }
      }
    }
    return new Sheet(titles.subList(0, block), all, header, notes);
  }

  /** The rows of one well, where a column names several. */
  Sheet ofWell(Optional<String> name) {
    OptionalInt column = find(Role.WELL);
    List<String> wells =
        column.stream()
            .boxed()
            .flatMap(at -> rows.stream().map(row -> row.texts.get(at)))
            .filter(well -> !well.isEmpty())
            .distinct()
            .toList();
    if (wells.isEmpty() || (wells.size() == 1 && name.isEmpty())) {
      return this;
    }
    String wanted = name.map(Sheet::key).orElse("");
    List<Row> own = new ArrayList<>();
    String current = "";
    for (Row row : rows) {
      // A spreadsheet may name a well on its first row only.
      current =
          row.texts.get(column.getAsInt()).isEmpty() ? current : row.texts.get(column.getAsInt());
      if (key(current).equals(wanted)) {
        own.add(row);
      }
    }
    if (own.isEmpty() && wells.size() == 1) {
      notes.doubt(
          "its rows are those of "
              + Notes.quoted(wells.get(0))
              + ", not of "
              + Notes.quoted(name.orElse(""))
              + "; check that it is the right file.");
      return this;
    }
    if (own.isEmpty()) {
      throw notes.refusal(
          "it holds "
              + wells.size()
              + " wells ("
              + wells.stream().limit(5).collect(Collectors.joining(", "))
              + (wells.size() > 5 ? ", ...)" : ")")
              + name.map(known -> ", and none is " + Notes.quoted(known)).orElse("")
              + "; choose one with "
              + WellOptions.NAME
              + ".");
    }
    return new Sheet(titles, own, header, notes);
  }

  /** "F02-01" and "f2_1" are one well, but "1-28" and "12-8" are two. */
  private static String key(String well) {
    return well.toLowerCase(Locale.ROOT)
        .replaceAll("(?<!\\d)0+(?=\\d)", "")
        .replaceAll("(?<=\\d)[\\W_]+(?=\\d)", "\t")
        .replaceAll("[^\\p{L}\\d\t]", "");
  }

  Notes notes() {
    return notes;
  }

  List<String> header() {
    return header;
  }

  List<Row> rows() {
    return rows;
  }

  int width() {
    return titles.size();
  }

  String title(int column) {
    return titles.get(column);
  }

  boolean isTitled() {
    return roles.stream().anyMatch(role -> role != Role.NONE);
  }

  IntStream all(Role role) {
    return IntStream.range(0, width()).filter(column -> roles.get(column) == role);
  }

  OptionalInt find(Role role) {
    return all(role).findFirst();
  }

  /** The first column of numbers that has the first of some roles. */
  OptionalInt numbers(Role... wanted) {
    return Arrays.stream(wanted).flatMapToInt(this::all).filter(this::holdsNumbers).findFirst();
  }

  Role role(int column) {
    return roles.get(column);
  }

  boolean holdsNumbers(int column) {
    return 2 * Arrays.stream(column(column)).filter(value -> !Double.isNaN(value)).count()
        >= Math.max(1, rows.size());
  }

  int[] numberColumns() {
    return IntStream.range(0, width()).filter(this::holdsNumbers).toArray();
  }

  double[] column(int column) {
    return rows.stream().mapToDouble(row -> row.numbers[column]).toArray();
  }

  /** The rows that have a number in each of some columns. The user hears of the others. */
  Sheet complete(int... columns) {
    Predicate<Row> whole =
        row -> Arrays.stream(columns).noneMatch(column -> Double.isNaN(row.numbers[column]));
    List<Row> broken = rows.stream().filter(whole.negate()).toList();
    if (broken.size() == rows.size()) {
      throw notes.refusal(
          "no row has all the numbers that are needed; check that it is the right file.");
    }
    if (!broken.isEmpty()) {
      notes.doubt(
          "left out "
              + broken.size()
              + (broken.size() == 1 ? " row" : " rows")
              + " with a missing number, from line "
              + broken.get(0).line
              + " on.");
    }
    return new Sheet(titles, rows.stream().filter(whole).toList(), header, notes);
  }

  Sheet sortedBy(int column) {
    return new Sheet(
        titles,
        rows.stream().sorted(Comparator.comparingDouble(row -> row.numbers[column])).toList(),
        header,
        notes);
  }

  /** The unit in a column's title. */
  Optional<StatedUnit> unit(int column, Domain domain) {
    return StatedUnit.in(title(column)).filter(unit -> unit.domain() == domain);
  }

  /**
   * The m in one unit of a column of depths.
   *
   * @param ofLogs the same for the well's logs, if there are any
   */
  double metres(int column, Values options, OptionalDouble ofLogs) {
    Optional<StatedUnit> stated =
        unit(column, Domain.DEPTH)
            .or(() -> Remarks.unit(header, Domain.DEPTH))
            .or(
                () ->
                    Stream.of(Role.MD, Role.TVD, Role.SUBSEA)
                        .flatMapToInt(this::all)
                        .boxed()
                        .flatMap(other -> unit(other, Domain.DEPTH).stream())
                        .findFirst());
    Optional<Double> known =
        stated
            .map(StatedUnit::factor)
            .or(() -> options.find(WellOptions.TABLE_UNIT).map(Units::metresIn));
    if (known.isPresent()) {
      return known.get();
    }
    boolean feet =
        ofLogs.isPresent() && (ofLogs.getAsDouble() == Units.FOOT || ofLogs.getAsDouble() < 0.003);
    notes.tell(
        "it states no unit, so depths are taken in "
            + (feet ? "feet" : "metres")
            + (ofLogs.isPresent() ? ", as in the logs" : "")
            + "; if that is wrong, set "
            + WellOptions.TABLE_UNIT
            + ".");
    return feet ? Units.FOOT : 1;
  }
}
