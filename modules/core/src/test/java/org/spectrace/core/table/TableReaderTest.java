package org.spectrace.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.TextLines;

/** Tables that are not of picks. */
class TableReaderTest {
  private static final TableKind TOPS =
      new TableKind(1, title -> title.matches("Name|MD.*"), line -> line.contains("KB"));

  @TempDir Path folder;

  private Table read(String text, Charset encoding) throws IOException {
    Path file = Files.writeString(folder.resolve("tops.txt"), text, encoding);
    return TableReader.read(
        TextLines.of(file, 1 << 30, () -> {}), TOPS, Optional.empty(), new Notes(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,MD (ft)\nTop Åre,1234.5\nBase,2000.25",
        "Name;MD (ft)\r\nTop Åre;1.234,5\r\nBase;2.000,25\r\n;\r\n",
        "\"Name\",\"MD (ft)\"\r\"Top Åre\",\"1,234.5\"\r\"Base\",\"2,000.25\"\r",
        "Name\tMD\n\tft\nTop Åre\t1234,5\nBase\t2000,25\n",
        "Name MD [ft]\nTop Åre 1234,5\nBase 2000,25\n",
        "VERSION 2\nBEGIN HEADER\nName\nFLOAT,MD ft\nEND HEADER\n\"Top Åre\" 1234.5\n\"Base\" 2000.25\n"
      })
  void aNameAndADepthAreReadInAnyLocaleAndEncoding(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      Table table = read("# KB 30\n" + text, Charset.forName(encoding));

      assertThat(table.numbers(1)).containsExactly(1234.5, 2000.25);
      assertThat(table.text(0, 0)).isEqualTo("Top Åre");
      assertThat(StatedUnit.in(table.titles().get(1))).contains(StatedUnit.FT);
      assertThat(table.remarks()).containsExactly(new Table.Remark(0, "# KB 30"));
      assertThat(table.strays()).isEmpty();
    }
  }

  @Test
  void aLongTableKeepsEveryDigitOfEveryColumn() {
    Random random = new Random(1);
    double[][] rows = new double[5000][];
    Arrays.setAll(
        rows,
        row ->
            new double[] {
              row,
              (600_000_000 + 7 * row) / 100.0,
              random.nextGaussian(),
              row % 9 == 0 ? 1e30 : -row,
              row % 2 == 0 ? Double.NaN : 0.25,
              random.nextInt(),
              4e9 * row,
              row / 8.0
            });

    // So high a bound leaves the last columns to be read when they are asked for.
    Table table =
        new Table(
            Collections.nCopies(8, ""),
            NumberStyle.PLAIN,
            Integer.MAX_VALUE,
            out ->
                Stream.of(rows)
                    .forEach(
                        row -> out.row(1, Arrays.stream(row).mapToObj(Double::toString).toList())));

    for (int column = 0; column < 8; column++) {
      int at = column;
      assertThat(table.numbers(at).toArray())
          .isEqualTo(Stream.of(rows).mapToDouble(row -> row[at]).toArray());
    }
  }
}
