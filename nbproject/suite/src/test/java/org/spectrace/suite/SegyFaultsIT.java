package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.signal.Floats;
import org.spectrace.testkit.PublicData;

/**
 * Files that release 1.0.0 misread, through the command, against the values they were made with.
 */
class SegyFaultsIT {
  private static final int TRACE_BYTES = 240 + 4 * 100;

  @TempDir private Path folder;

  private Launcher.Result attempt(String arguments) throws IOException {
    for (String word : arguments.split(" ", -1)) {
      Path file = PublicData.file("faults/" + word);
      if (Files.isRegularFile(file) && !Files.exists(folder.resolve(word))) {
        Files.copy(file, folder.resolve(word));
      }
    }
    return new InProcess(folder).run(arguments);
  }

  /** Both streams of a command that succeeds, with single spaces. */
  private String run(String arguments) throws IOException {
    Launcher.Result result = attempt(arguments);
    assertThat(result.exit()).as(result.err()).isZero();
    return (result.out() + result.err()).replaceAll(" +", " ");
  }

  private ByteBuffer copy(String input) throws IOException {
    run("run " + input + " -o out.sgy");
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.sgy")));
  }

  private static float peak(ByteBuffer file, int trace) {
    float[] samples = new float[100];
    file.slice(3840 + trace * TRACE_BYTES, 400).asFloatBuffer().get(samples);
    return Floats.peak(samples, 0, samples.length);
  }

  @ParameterizedTest
  @CsvSource({
    "depth-feet.sgy --domain depth, depth-feet.csv, 5, 1, ''",
    "depth-feet.sgy --domain depth --legacy-headers, depth-feet.csv, 5, 0, ''",
    "lag-a.sgy, flat200.csv, 5, 1, --start",
    "lag-a.sgy --legacy-headers, flat200.csv, 5, 0, ''",
    "float-xy.sgy, flat200.csv, 2, 500000, --coordinate-format",
    "float-xy.sgy, flat200.csv, 3, 6000000, --coordinate-format",
    "float-xy.sgy --coordinate-format integer, flat200.csv, 2, 1223959552, ''",
    "arc-seconds.sgy, cdp.txt, 2, -70.5, ''",
    "arc-seconds.sgy, cdp.txt, 3, 41.25, ''",
    "constant-xy.sgy, cdp.txt, 2, 0, without coordinates"
  })
  void aMapHasTheRightValue(String input, String horizon, int column, double value, String warning)
      throws IOException {
    assertThat(run("run " + input + " -o m.csv --horizon " + horizon)).contains(warning);
    String row = Files.readAllLines(folder.resolve("m.csv")).get(1);
    assertThat(Double.parseDouble(row.split(",", -1)[column])).isCloseTo(value, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "depth-in-text.sgy, Time 0 to 396 ms, --domain",
    "depth-5.sgy --domain depth, 100 at 5 m, --interval",
    "lag-a.sgy, Time 100 to 496 ms, lag A",
    "float-lines.sgy, 100 to 103, 200 to 204",
    "lines-9-13.sgy, 100 to 103, 9 and 13",
    "lines-9-13.sgy, 200 to 204, cube",
    "trailer-unknown.sgy, Traces 9, cube",
    "trailer-unknown-cut.sgy, Traces 9, cube",
    "short-count.sgy --allow-truncated, Traces 6, byte 3513 says 9",
    "chirp-delay.sgy, 308 at 0.048 ms, nearest sample"
  })
  void infoSaysWhatTheFileHolds(String input, String fact, String other) throws IOException {
    assertThat(run("info " + input)).contains(fact).containsIgnoringCase(other);
  }

  @Test
  void aFileWithFewerTracesThanItsCountIsCutOff() throws IOException {
    Launcher.Result result = attempt("info short-count.sgy");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("cut off", "byte 3513 says 9", "--allow-truncated");
  }

  @Test
  void anOutputInFeetSaysSo() throws IOException {
    ByteBuffer out = copy("depth-feet.sgy --domain depth");
    assertThat(new int[] {out.getShort(3254), out.getShort(3216)}).containsExactly(2, 10_000);
    assertThat(run("info out.sgy")).contains("at 3.048 m");
  }

  @Test
  void aCropMovesLagA() throws IOException {
    assertThat(copy("od-start1000.sgy --time 1100:1300").getShort(3704)).isEqualTo((short) -1100);
  }

  @Test
  void weightsAreAppliedOnce() throws IOException {
    ByteBuffer out = copy("trace-weight.sgy");
    for (int trace = 0; trace < 3; trace++) {
      assertThat(peak(out, trace)).isEqualTo(1000);
      assertThat(out.getShort(3768 + trace * TRACE_BYTES)).isZero();
    }
  }

  @Test
  void numbersAndPlacesGoToTheStandardBytes() throws IOException {
    ByteBuffer out = copy("bytes-9-21.sgy");
    assertThat(IntStream.of(181, 185, 189, 193).map(field -> out.getInt(3599 + field)))
        .containsExactly(500_000, 6_000_000, 100, 200);
  }

  @Test
  void extension1GivesThePlaces() throws IOException {
    ByteBuffer out = copy("ext1-xy.sgy");
    assertThat(out.getInt(3780) / (double) -out.getShort(3670)).isEqualTo(500_000.25);
  }

  @Test
  void aDummyTraceIsZero() throws IOException {
    assertThat(peak(copy("dummy.sgy"), 1)).isZero();
  }

  @Test
  void theCoordinateSystemIsKept() throws IOException {
    assertThat(new String(copy("crs.sgy").array(), 3600, 3200, StandardCharsets.ISO_8859_1))
        .contains("ED50 / UTM zone 31N");
  }
}
