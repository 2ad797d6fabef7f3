package org.spectrace.formats.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.formats.horizons.Surveys.TURNED;
import static org.spectrace.formats.horizons.Surveys.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonPreview;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;

/** One plane, written as each program writes it. */
class TextFormsTest {
  private static final double[] PLANE = Surveys.planeOn(TURNED).times();
  private static final String PLAIN = "{il} {xl} {z}";

  @TempDir Path folder;

  private HorizonImport read(String text, Volume volume, Map<String, String> overrides)
      throws IOException {
    return HorizonFiles.read(Files.writeString(folder.resolve("top.txt"), text), volume, overrides);
  }

  private HorizonImport read(String text) throws IOException {
    return read(text, TURNED, Map.of());
  }

  private static void assertIsThePlane(HorizonImport read) {
    assertThat(read.horizons()).hasSize(1);
    assertThat(read.horizons().get(0).times()).containsExactly(PLANE, within(1e-9));
  }

  static Stream<Arguments> clearForms() {
    return Stream.of(
        Arguments.of("plain", rows(PLAIN)),
        Arguments.of("crossline first", rows("{xl} {il} {z}")),
        Arguments.of("coordinates", rows("{x}\t{y}\t{z}")),
        Arguments.of("Kingdom", rows("{x},{y},{il}.00,{xl}.00,{z}")),
        Arguments.of(
            "OpenWorks",
            "@File_Version: 4\n@Coordinate_Type_is: 1\n#File_Version____________-> 4\n#End_of_Horizon_ASCII_Header_\n"
                + rows("  {il}.0  {xl}.0  {x}  {y}  {z}")
                + "EOD\n"),
        Arguments.of("Charisma", rows("INLINE :   {il} XLINE :   {xl}   {x}   {y}   {z}")),
        Arguments.of("Charisma, named", rows("Top Sand INLINE - {il} XLINE - {xl} {x} {y} -{z}")),
        Arguments.of(
            "IESX",
            "PROFILE\u00A0Top  TYPE 1  5  3d_ci7m.ifdf  m ms\nSNAPPING PARAMETERS 5 0 1\n"
                + rows("  {x}  {y}  0 14  {z}  {xl}.00  {xl}.00  {xl} 1.0E+30 I  {il} survey")
                + "EOD\n"),
        Arguments.of(
            "comments and a footer", "! exported\n# by hand\n\n" + rows(PLAIN) + "\nEOD\n"),
        Arguments.of(
            "a title row",
            "Picks of the top\nTWT (ms),Amplitude,X-Line No.,In-line\n" + rows("{z},7,{xl},{il}")),
        Arguments.of("a row of units", "IL\tXL\tTime\n\t\t(s)\n" + rows("{il}\t{xl}\t{s}")),
        Arguments.of("a row counter", "No,Easting,Northing,TWT\n" + rows("1,{x},{y},{z}")),
        Arguments.of("negative down", rows("{il} {xl} -{z}")),
        Arguments.of(
            "quoted cells", "\"inline\",\"crossline\",\"z\"\n" + rows("\"{il}\",\"{xl}\",\"{z}\"")),
        Arguments.of(
            "semicolons and decimal commas", "X;Y;Z\n" + rows("{x};{y};{z}").replace('.', ',')),
        Arguments.of(
            "empty rows and columns",
            "inline,crossline,z,,\n,,,,\n" + rows("{il},{xl},{z},,") + ",,,,\n"),
        Arguments.of("a Japanese name", rows("上部砂岩層の上面の反射,{il},{xl},{z}")),
        Arguments.of(
            "a no-break space in a name",
            rows("Top sand,{il},{xl},{z}").replaceFirst(" ", "\u00A0")),
        Arguments.of(
            "names without a title",
            "# \"Inline\"\t\"Crossline\"\t\"Z\"\n# - - -\n" + rows("\"Top\"\t{il}\t{xl}\t{z}")),
        Arguments.of(
            "the same between blanks", "TWT Inline Crossline\n" + rows("Top {z} {il} {xl}")),
        Arguments.of(
            "the same numbered",
            "# 1: Inline\n# 2: Crossline\n# 3: Z\n" + rows("\"Top\"\t{il}\t{xl}\t{z}")),
        Arguments.of("IRAP points", (rows("{x} {y} {z}") + "999.0 999.0 999.0\n").repeat(2)),
        Arguments.of(
            "Petrel points",
            "# Unit in X and Y direction: m\n# Unit in depth: m\nVERSION 1\nBEGIN HEADER\nX\nY\nZ\nFLOAT,TWT auto\nEND HEADER\n"
                + rows("{x} {y} -1500 -{z}")),
        Arguments.of(
            "EarthVision",
            "# Type: scattered data\n# Field: 1 x\n# Field: 2 y\n# Field: 3 z seconds\n# Field: 4 column\n# Field: 5 row\n# End:\n"
                + rows("{x} {y} {s} 1 2")),
        Arguments.of("CRLF", rows(PLAIN).replace("\n", "\r\n")),
        Arguments.of("CR", rows(PLAIN).replace('\n', '\r')));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("clearForms")
  void readsWithoutAsking(String form, String text) throws IOException {
    HorizonImport read = read(text);

    assertIsThePlane(read);
    assertThat(read.ambiguous()).as("%s", read.warnings()).isFalse();
    assertThat(HorizonFiles.isHorizonFile(folder.resolve("top.txt"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void keepsAQuotedNameInAnyEncoding(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + rows("\"Top Åre 2\" {il} {xl} {z}");
    Path file = Files.writeString(folder.resolve("top.dat"), text, Charset.forName(encoding));

    HorizonImport read = HorizonFiles.read(file, TURNED, Map.of());

    assertIsThePlane(read);
    assertThat(read.horizons().get(0).name()).isEqualTo("Top Åre 2");
    assertThat(read.warnings().toString().contains("Windows-1252"))
        .isEqualTo(encoding.equals("windows-1252"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e30", "1.0E+30", "-999.25", "-99999", "", "NaN"})
  void aNullIsNoPick(String none) throws IOException {
    HorizonImport read = read(rows("{il},{xl},{z}").replace("1211.75", none));

    double[] expected = PLANE.clone();
    expected[6] = Double.NaN;
    assertThat(read.horizons().get(0).times()).isEqualTo(expected);
    assertThat(read.picks()).isEqualTo(19);
  }

  @Test
  void secondsAreGuessedAloudAndAUnitSettlesIt() throws IOException {
    HorizonImport guessed = read(rows("{il} {xl} {s}"));
    HorizonImport told = read(rows("{il} {xl} {s}"), TURNED, Map.of("z-unit", "s"));

    assertIsThePlane(guessed);
    assertThat(guessed.warnings()).anyMatch(text -> text.matches(".*as seconds.*--z-unit.*"));
    assertIsThePlane(told);
    assertThat(told.ambiguous()).isFalse();
  }

  @Test
  void smallTimesThatFitTheTracesOnlyAsMillisecondsAreDoubted() throws IOException {
    HorizonImport read = read(rows("{il} {xl} 2.5"));

    assertThat(read.horizons().get(0).times()).containsOnly(2.5);
    assertThat(read.ambiguous()).isTrue();
    assertThat(read.warnings()).anyMatch(text -> text.matches(".*taken as ms.*--z-unit.*"));
  }

  @Test
  void untitledExtraColumnsAreAmbiguousUntilTheyAreMapped() throws IOException {
    String text = rows("{il} {xl} 0.75 {z}");

    assertThat(read(text).ambiguous()).isTrue();
    HorizonImport mapped = read(text, TURNED, Map.of("z-column", "4"));
    assertIsThePlane(mapped);
    assertThat(mapped.ambiguous()).isFalse();
    Path file = folder.resolve("top.txt");
    HorizonPreview preview = HorizonFiles.readerFor(file).preview(file, TURNED, Values.NONE);
    assertThat(preview.rows().get(0)).containsExactly("100", "200", "0.75", "1200.25");
    assertThat(preview.columns())
        .isEqualTo(Map.of("inline-column", 1, "crossline-column", 2, "z-column", 3));
  }

  @Test
  void headingsPartTheHorizonsOfOneFile() throws IOException {
    String text =
        "# Horizon_name___-> Flat\n"
            + rows("{il} {xl} 900")
            + "EOD\n# Horizon_name___-> Dipping\n"
            + rows(PLAIN);

    assertThat(read(text).horizons()).extracting(Horizon::name).containsExactly("Flat", "Dipping");
    assertIsThePlane(read(text, TURNED, Map.of("horizon-number", "2")));
    assertThatThrownBy(() -> read(text, TURNED, Map.of("horizon-number", "3")))
        .hasMessageContaining("has 2 horizons");
  }

  @Test
  void picksOnEverySecondLineAreFilledOnlyOnRequest() throws IOException {
    String text = rows(PLAIN).replaceAll("(?m)^(10[13] .*|10. 20[13] .*)\n", "");

    HorizonImport kept = read(text);
    assertThat(kept.horizons().get(0).picked()).containsExactly(0, 2, 4, 10, 12, 14);
    assertThat(kept.warnings()).anyMatch(warning -> warning.contains("--horizon-fill"));
    double[] filled = read(text, TURNED, Map.of("horizon-fill", "true")).horizons().get(0).times();
    assertThat(Arrays.copyOf(filled, 15)).containsExactly(Arrays.copyOf(PLANE, 15), within(1e-9));
    assertThat(filled[15]).isNaN();
  }

  @Test
  void aLineTakesCdpOrTraceNumbers() throws IOException {
    Volume line = Surveys.line(LineGeometry.Numbering.CDP, 1, 501, 502, 502, 503);

    assertThat(
            read("CDP TWT\n501 100\n502 110\n503 120\n", line, Map.of()).horizons().get(0).times())
        .containsExactly(100, 110, 110, 120);
    assertThat(
            read("501 100\n502 110\n502 115\n503 120\n", line, Map.of()).horizons().get(0).times())
        .containsExactly(100, 110, 115, 120);
    assertThat(
            read("Trace,Z\n4,130\n3,120\n2,110\n1,100\n", line, Map.of()).horizons().get(0).times())
        .containsExactly(100, 110, 120, 130);
  }

  @Test
  void picksOutsideTheSurveyAreCounted() throws IOException {
    HorizonImport read = read(rows(PLAIN) + "104 200 1240\n100 205 1208\n");

    assertIsThePlane(read);
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("2 of 22 picks lie outside"));
  }

  @Test
  void aDamagedRowIsNamed() throws IOException {
    HorizonImport read = read(rows(PLAIN).replace("101 201 ", "101 "));

    assertThat(read.picks()).isEqualTo(19);
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("line 7, '101 1211.75'"));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("", "no picks were found"),
        Arguments.of("Minutes of the meeting\n", "no picks were found"),
        Arguments.of("PK\3\4\0\0workbook", "save a workbook as CSV"),
        Arguments.of(
            rows("{x},{y},{il},{xl},{z}").replace("600000.5", "#REF!"),
            "line 1 has '#REF!' in column 1"),
        Arguments.of(rows("{il} {xl} 1e30"), "every Z value is null"),
        Arguments.of(rows(PLAIN).replace("1211.75", "12l1.75"), "line 7 has '12l1.75' in column 3"),
        Arguments.of(
            "inline,crossline,z\n" + rows("{il},{xl},{z}").replace('.', ','),
            "commas both separate"),
        Arguments.of(
            rows("7{il} {xl} {z}"),
            "inline 7100 to 7103, crossline 200 to 204, and survey has inline 100 to 103, crossline 200 to 204"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void aRefusalNamesTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("top.txt: ")
        .hasMessageContaining(cause);
  }
}
