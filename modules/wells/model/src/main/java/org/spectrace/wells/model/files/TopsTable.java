package org.spectrace.wells.model.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.wells.model.Top;

/**
 * A table of tops as it was read.
 *
 * @param names one for each depth
 * @param depths in the file's order
 */
record TopsTable(List<String> names, DepthColumn depths) {
  static TopsTable read(Sheet all, Values options, OptionalDouble ofLogs) {
    Optional<WellOptions.DepthKind> given = options.find(WellOptions.TOP_DEPTH);
    int[] numbers = all.numberColumns();
    OptionalInt titled =
        IntStream.concat(DepthColumn.find(all, given).stream(), all.numbers(Role.NAME).stream())
            .findFirst();
    int depth = titled.orElse(numbers.length == 0 ? -1 : numbers[0]);
    List<Integer> words =
        IntStream.range(0, all.width())
            .filter(column -> !all.holdsNumbers(column) && all.role(column) != Role.WELL)
            .filter(
                column ->
                    all.rows().stream()
                        .anyMatch(row -> row.texts().get(column).matches(".*\\p{L}.*")))
            .boxed()
            .toList();
    Optional<Integer> name =
        all.all(Role.NAME)
            .filter(column -> column != depth)
            .filter(
                column -> all.rows().stream().anyMatch(row -> !row.texts().get(column).isEmpty()))
            .boxed()
            .max(Comparator.comparingLong(column -> variety(all, column)))
            .or(() -> words.stream().max(Comparator.comparingLong(column -> variety(all, column))));
    if (depth < 0 || name.isEmpty() || (titled.isEmpty() && all.role(depth) == Role.TIME)) {
      throw all.notes()
          .refusal("its columns are not those of tops; give two of them the titles Name and MD.");
    }
    if (titled.isEmpty() && numbers.length > 1) {
      all.notes()
          .doubt(
              "no column is titled as a depth, and column "
                  + (depth + 1)
                  + " is taken; if that is wrong, give the right one the title MD.");
    }
    Sheet sheet = all.complete(depth);
    return new TopsTable(
        sheet.rows().stream().map(row -> row.texts().get(name.get())).toList(),
        DepthColumn.read(sheet, depth, given, options, ofLogs));
  }

  private static long variety(Sheet sheet, int column) {
    return sheet.rows().stream().map(row -> row.texts().get(column)).distinct().count();
  }

  List<Top> tops(Frame frame, Notes notes) {
    if (depths.kind().isEmpty()) {
      notes.tell(
          "its depths are taken as measured depths; if they are vertical, set "
              + WellOptions.TOP_DEPTH
              + ".");
    }
    double[] measured =
        frame.measured(depths.values(), depths.kind().orElse(WellOptions.DepthKind.MD), notes);
    return IntStream.range(0, measured.length)
        .filter(row -> !Double.isNaN(measured[row]))
        .mapToObj(row -> new Top(names.get(row), measured[row]))
        .sorted(Comparator.comparingDouble(Top::depth))
        .toList();
  }
}
