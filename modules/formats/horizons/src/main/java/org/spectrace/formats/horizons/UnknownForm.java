package org.spectrace.formats.horizons;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;

/** Tells picks without titles from the values of a grid in a form that is not read. */
final class UnknownForm {
  /** The first columns, which could be taken for positions and Z. */
  private static final int COLUMNS = 5;

  private static final int ROWS = 5000;

  private final Table table;
  private final int[] numeric;
  private final int[] rows;

  private UnknownForm(Table table) {
    this.table = table;
    numeric =
        IntStream.range(0, table.width()).filter(table::holdsNumbers).limit(COLUMNS).toArray();
    rows = IntStream.range(0, table.rows()).filter(this::hasNoNull).limit(ROWS).toArray();
  }

  static void refuse(Table table, Notes notes) {
    String way =
        "; export it as columns or as a ZMAP+, IRAP or CPS-3 grid, or if the rows are picks say which column is which, as with "
            + Role.X.option()
            + " and "
            + Role.Y.option()
            + ".";
    if (table.strays().filter(strays -> strays.count() > table.rows()).isPresent()) {
      throw notes.refusal(
          "its form is not known, as most of its lines are not rows of picks" + way);
    }
    if (new UnknownForm(table).isOneQuantity()) {
      throw notes.refusal(
          "its form is not known, as its columns hold like values, as in a grid, and no positions"
              + way);
    }
  }

  private boolean hasNoNull(int row) {
    return Arrays.stream(numeric)
        .mapToDouble(column -> table.number(row, column))
        .allMatch(value -> Math.abs(value) < ZValues.HUGE && !ZValues.isUsualNull(value));
  }

  private boolean isOneQuantity() {
    if (numeric.length < 3 || rows.length < 2 || stepsAlongLines()) {
      return false;
    }
    double[][] sorted =
        Arrays.stream(numeric)
            .mapToObj(column -> sorted(row -> table.number(row, column)))
            .toArray(double[][]::new);
    return IntStream.range(1, numeric.length).allMatch(i -> follows(i, sorted))
        || (numeric.length > 3
            && IntStream.range(1, numeric.length)
                .allMatch(i -> spreadsAlike(sorted[0], sorted[i])));
  }

  /** Whether a column is usually close to the one before it, as a surface is from node to node. */
  private boolean follows(int i, double[][] sorted) {
    double[] own = sorted[i];
    double size = Math.max(Math.abs(quartile(own, 2)), own[own.length - 1] - own[0]);
    return quartile(
            sorted(
                row -> Math.abs(table.number(row, numeric[i]) - table.number(row, numeric[i - 1]))),
            2)
        <= 0.15 * size;
  }

  private static boolean spreadsAlike(double[] one, double[] other) {
    double spread = quartile(one, 3) - quartile(one, 1);
    return Math.abs(quartile(one, 1) - quartile(other, 1)) < spread
        && Math.abs(quartile(one, 3) - quartile(other, 3)) < spread;
  }

  /** Whether, from row to row, one of the first two columns mostly stays while the other moves. */
  private boolean stepsAlongLines() {
    return 2 * IntStream.range(1, rows.length).filter(i -> stays(i, 0) != stays(i, 1)).count()
        > rows.length - 1;
  }

  private boolean stays(int i, int column) {
    return table.number(rows[i], numeric[column]) == table.number(rows[i - 1], numeric[column]);
  }

  private double[] sorted(IntToDoubleFunction ofRow) {
    return Arrays.stream(rows).mapToDouble(ofRow).sorted().toArray();
  }

  private static double quartile(double[] sorted, int which) {
    return sorted[sorted.length * which / 4];
  }
}
