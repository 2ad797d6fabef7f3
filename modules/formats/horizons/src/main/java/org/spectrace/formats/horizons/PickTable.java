package org.spectrace.formats.horizons;

import org.spectrace.core.io.TextLines;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;

/**
 * The rows of picks in a text file.
 *
 * @param form the kind of file, such as "IESX"
 */
record PickTable(String form, Table table) {
  private static final TableKind COLUMNS =
      new TableKind(2, title -> Role.titled(title).isPresent(), Heading::isPart);

  static PickTable read(TextLines lines, Values options, Notes notes) {
    PickTable picks =
        Iesx.read(lines, notes)
            .map(table -> new PickTable("IESX", table))
            .or(() -> Charisma.read(lines).map(table -> new PickTable("Charisma", table)))
            .orElseGet(
                () ->
                    new PickTable(
                        "Column text",
                        TableReader.read(
                            lines, COLUMNS, options.find(NumberStyle.DECIMAL), notes)));
    if (picks.table.rows() == 0) {
      throw notes.refusal(
          "no picks were found; a horizon file has a row of numbers for each, such as inline, crossline and time, or is a ZMAP+, IRAP or CPS-3 grid.");
    }
    picks
        .table
        .strays()
        .ifPresent(
            strays ->
                notes.doubt(
                    "line "
                        + strays.line()
                        + ", "
                        + Notes.quoted(strays.text())
                        + ","
                        + (strays.count() == 1
                            ? " is"
                            : " and " + (strays.count() - 1) + " more are")
                        + " left out for not having the columns of the other rows; correct any that are picks."));
    return picks;
  }
}
