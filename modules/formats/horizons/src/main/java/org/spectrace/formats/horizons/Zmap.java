package org.spectrace.formats.horizons;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Separator;

/**
 * A ZMAP+ grid: a header between two {@code @} signs, then columns from the west, each from the
 * north.
 */
final class Zmap {
  static final Pattern START = Pattern.compile("(?i)\\s*+@([^,]*+),\\s*+GRID\\b.*");

  /** GDAL drops the decimals of a coordinate that is too wide for its field. */
  private static final double GDAL_ROUNDING = 0.5;

  private Zmap() {}

  /** Reads the grid whose header starts at an index of the first lines. */
  static Grid read(TextLines lines, List<String> head, int start, Values options, Notes notes) {
    int end =
        IntStream.range(start + 1, head.size())
            .filter(line -> head.get(line).strip().startsWith("@"))
            .findFirst()
            .orElseThrow(() -> badHeader(notes));
    // Field width, null, null as text, decimals, first column; rows, columns, X range, Y range.
    List<String> cells =
        head.subList(start + 1, end).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("!"))
            .flatMap(line -> Separator.COMMA.split(line.strip().replaceFirst(",$", "")).stream())
            .toList();
    double[] header =
        cells.stream().mapToDouble(cell -> Numbers.parse(cell).orElse(Double.NaN)).toArray();
    if (header.length < 11
        || !(Grid.isCount(header[5])
            && Grid.isCount(header[6])
            && header[7] < header[8]
            && header[9] < header[10])) {
      throw badHeader(notes);
    }
    int rows = (int) header[5];
    int columns = (int) header[6];
    double[] values = Grid.counted(GridText.numbers(lines, end + 1, notes), rows, columns, notes);
    if (header[3] > 0
        && lines.find(
                (line, number) ->
                    number > end + 1 && line.contains(".") && !GridText.isComment(line))
            == 0) {
      notes.doubt(
          "its values have no decimal point and are taken as written, though its header implies "
              + Numbers.exact(header[3])
              + " decimals; if they are too large, export it with points.");
    }
    List<String> comments = head.subList(0, start);
    boolean edges = givesEdges(comments, options, notes);
    boolean rounded =
        edges && cells.subList(7, 11).stream().anyMatch(cell -> !cell.matches(".*\\.\\d{3,}"));
    return new Grid(
        "ZMAP+ grid",
        rows,
        Grid.without(header[1], Grid.without(header[2], values)),
        Grid.fromNorthWest(
            nodes(header[7], header[8], columns, edges),
            nodes(header[9], header[10], rows, edges),
            columns,
            rows),
        rounded ? GDAL_ROUNDING : 0,
        edges,
        comments);
  }

  private static boolean givesEdges(List<String> comments, Values options, Notes notes) {
    Optional<Overrides.Extent> given = options.find(Overrides.EXTENT);
    if (given.isPresent()) {
      return given.get() == Overrides.Extent.EDGES;
    }
    boolean gdal = comments.stream().anyMatch(line -> line.contains("Created by GDAL"));
    if (gdal) {
      notes.tell(
          "GDAL wrote it, so its ranges are taken as the edges of cells; if they are nodes, set "
              + Overrides.EXTENT
              + " to nodes.");
    }
    return gdal;
  }

  private static Range nodes(double from, double to, int count, boolean edges) {
    double margin = edges ? (to - from) / count / 2 : 0;
    return new Range(from + margin, to - margin);
  }

  private static InputException badHeader(Notes notes) {
    return notes.refusal(
        "its ZMAP+ header does not give the rows, the columns and rising X and Y ranges between two @ lines; export the grid again.");
  }
}
