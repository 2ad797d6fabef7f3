package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** The header fields that say where a sample lies and what it is worth. */
class VerticalFieldsTest {
  private static final String RELEASE_1_0 = "Spectrace SEG-Y output, format version 1";

  @TempDir Path folder;
  private Sampling sampling;
  private List<String> warnings;
  private float[] second;

  private void open(Draft draft, String... options) throws IOException {
    open(draft.toBytes(), options);
  }

  private void open(byte[] content, String... options) throws IOException {
    try (Volume volume = Draft.open(folder, content, options)) {
      sampling = volume.sampling();
      second = volume.trace(1);
      warnings = volume.warnings();
    }
  }

  private void assertWarned(String... words) {
    assertThat(warnings).singleElement().asString().contains(words);
  }

  private static Draft inFeet() {
    return new Draft(2, 5)
        .binary16(3255, 2)
        .binary16(3217, 10_000)
        .field16(117, trace -> 10_000)
        .field16(109, trace -> 1000);
  }

  @Test
  void feetAreReadAsMetresAndWrittenAsFeet() throws IOException {
    ByteBuffer out;
    try (Volume volume = inFeet().open(folder, "domain", "depth")) {
      assertThat(volume.sampling()).isEqualTo(new Sampling(5, 3.048, 304.8, Domain.DEPTH));
      out = Draft.export(volume, new Span(2, 5), folder);
    }
    assertThat(
            new int[] {out.getShort(3254), out.getShort(3216), out.getShort(3708), out.get(3500)})
        .containsExactly(2, 10_000, 1020, 1);
    open(out.array());
    assertThat(sampling).isEqualTo(new Sampling(3, 3.048, 310.896, Domain.DEPTH));
    assertThat(warnings).isEmpty();
  }

  @Test
  void feetLeaveTimesAndOverridesAlone() throws IOException {
    open(inFeet());
    assertThat(sampling).isEqualTo(new Sampling(5, 10, 1000, Domain.TIME));
    open(inFeet(), "domain", "depth", "interval", "3", "start", "7");
    assertThat(sampling).isEqualTo(new Sampling(5, 3, 7, Domain.DEPTH));
    try (Volume volume = inFeet().open(folder, "domain", "depth", "vertical-unit", "m")) {
      assertThat(volume.sampling().interval()).isEqualTo(10);
      assertThat(Draft.export(volume, new Span(0, 5), folder).getShort(3254)).isEqualTo((short) 1);
    }
  }

  @Test
  void aDepthIntervalMayBeInWholeFeet() throws IOException {
    open(inFeet().binary16(3217, 25).field16(117, trace -> 25), "domain", "depth");
    assertThat(sampling.interval()).isEqualTo(7.62);
    assertWarned("25 ft", "--interval");
  }

  @ParameterizedTest
  @CsvSource({
    "FINAL PSDM STACK, 1", "Domain: Depth, 1", "SAMPLE INTERVAL: 5 M, 1",
        "Kirchhoff depth migration, 1",
    "SOURCE DEPTH 6 M  STREAMER DEPTH 8 M, 0", "WATER DEPTH RANGE 80-120 M, 0",
        "SAMPLE INTERVAL: 4 MS, 0", "PSDM CONVERTED TO TIME, 0"
  })
  void textThatSpeaksOfDepthIsWarnedOf(String card, int expected) throws IOException {
    open(new Draft(2, 3).text(card));
    assertThat(warnings).hasSize(expected).allMatch(warning -> warning.contains("--domain"));
    open(new Draft(2, 3).text(card), "domain", "time");
    assertThat(warnings).isEmpty();
  }

  @Test
  void revision2MarksDepthTraces() throws IOException {
    open(new Draft(2, 3).binary16(3501, 0x0200).field16(29, trace -> 25));
    assertThat(sampling.domain()).isEqualTo(Domain.DEPTH);
    assertWarned("--domain");
  }

  @ParameterizedTest
  @CsvSource({
    "-100, 0, 0, 100, 1",
    "100, 0, 0, -100, 1",
    "-1005, 0, -10, 100.5, 1",
    "-100, 100, 0, 100, 0",
    "100, 100, 0, 100, 0",
    "12, 100, 0, 100, 1",
    "16448, 0, 0, 0, 1"
  })
  void lagAGivesTheStartWhereTheDelayDoesNot(
      int lag, int delay, int scalar, double start, int warned) throws IOException {
    open(
        new Draft(2, 3)
            .field16(105, trace -> lag)
            .field16(109, trace -> delay)
            .field16(215, trace -> scalar));
    assertThat(sampling.start()).isEqualTo(start);
    assertThat(warnings).hasSize(warned).allMatch(warning -> warning.contains("--start"));
  }

  @Test
  void aWholeStartIsWrittenWithoutAScalar() throws IOException {
    try (Volume volume =
        new Draft(2, 3).field16(109, trace -> 1000).field16(215, trace -> -10).open(folder)) {
      ByteBuffer out = Draft.export(volume, new Span(1, 3), folder);
      assertThat(new int[] {out.getShort(3708), out.getShort(3814)}).containsExactly(104, 1);
    }
  }

  @Test
  void startsBetweenSamplesGoToTheNearest() throws IOException {
    open(new Draft(2, 3).field16(109, trace -> 7 * trace));
    assertThat(second).containsExactly(0, 0, 1001, 1002, 1003);
    assertWarned("nearest sample");
  }

  @Test
  void intervalsThatDifferAreWarnedOf() throws IOException {
    open(new Draft(2, 3).field16(117, trace -> 4000 - 2000 * trace));
    assertWarned("byte 117", "--interval");
  }

  @Test
  void weightsScaleIntegersOnly() throws IOException {
    Draft integers = new Draft(2, 1).binary16(3225, 2).word(1, 0, 4000).field16(169, trace -> 2);
    open(integers);
    assertThat(second).containsExactly(1000);
    open(integers, "trace-weights", "ignore");
    assertThat(second).containsExactly(4000);
    open(integers.field16(169, trace -> 5000));
    assertThat(second).containsExactly(4000);
    assertWarned("too large");
    Draft floats = new Draft(2, 1).field16(169, trace -> -1);
    open(floats);
    assertThat(second).containsExactly(1001);
    assertWarned("--trace-weights apply");
    open(floats, "trace-weights", "apply");
    assertThat(second).containsExactly(2002);
  }

  @Test
  void polarityIsReversedOnlyWhenAsked() throws IOException {
    Draft draft = new Draft(2, 1).binary16(3257, 2);
    open(draft);
    assertThat(second).containsExactly(1001);
    assertWarned("--sample-sign");
    try (Volume volume = draft.open(folder, "sample-sign", "reverse")) {
      assertThat(volume.trace(1)).containsExactly(-1001);
      assertThat(Draft.export(volume, new Span(0, 1), folder).getShort(3256)).isEqualTo((short) 1);
    }
  }

  @Test
  void tracesThatAreAllMarkedEmptyAreReadAndWrittenAsLive() throws IOException {
    try (Volume volume = new Draft(2, 1).field16(29, trace -> 2 + trace).open(folder)) {
      assertThat(volume.trace(1)).containsExactly(1001);
      assertThat(Draft.export(volume, new Span(0, 1), folder).getShort(3628)).isEqualTo((short) 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, -1", "3, -1", "3, 0"})
  void aTrailerOfUnknownLengthIsLeftOut(int count, int trailers) throws IOException {
    byte[] plain =
        new Draft(3, 100)
            .binary16(3501, 0x0200)
            .binary16(3519, count)
            .binary16(3529, trailers)
            .binary16(3531, trailers)
            .toBytes();
    byte[] file =
        ByteBuffer.allocate(plain.length + 3200)
            .put(plain)
            .put("((SEG: EndText))".getBytes(StandardCharsets.US_ASCII))
            .array();
    try (Volume volume = Draft.open(folder, file)) {
      assertThat(volume.geometry().traceCount()).isEqualTo(3);
      assertThat(volume.warnings()).isEmpty();
    }
  }

  @Test
  void aTraceCountIsBelievedOnlyInRevision2() throws IOException {
    open(new Draft(3, 4).binary16(3519, 9));
    assertThat(warnings).isEmpty();
    open(new Draft(3, 4).binary16(3519, 2).binary16(3501, 0x0200));
    assertWarned("3513", "all are read");
  }

  @Test
  void theLegacyReadingIgnoresTheseFields() throws IOException {
    Draft draft =
        inFeet()
            .field16(109, trace -> 0)
            .field16(105, trace -> -100)
            .binary16(3217, 5)
            .field16(117, trace -> 5)
            .binary16(3225, 2)
            .word(1, 0, 4000)
            .field16(169, trace -> 2)
            .field16(29, trace -> 1 + 2 * trace)
            .binary16(3501, 0x0200)
            .binary16(3519, 9);
    open(draft, "domain", "depth", "legacy-headers", "true");
    assertThat(sampling).isEqualTo(new Sampling(5, 0.005, 0, Domain.DEPTH));
    assertThat(second[0]).isEqualTo(4000);
    assertThat(warnings).isEmpty();
  }

  @Test
  void staleFieldsInAnOutputOfTheFirstReleaseAreNotApplied() throws IOException {
    open(inFeet().text(RELEASE_1_0, "Depth of first sample: 1000 m"));
    assertThat(sampling).isEqualTo(new Sampling(5, 10, 1000, Domain.DEPTH));
    assertWarned("--vertical-unit ft");
    open(inFeet().text(RELEASE_1_0, "Depth of first sample: 1000 m"), "vertical-unit", "ft");
    assertThat(sampling).isEqualTo(new Sampling(5, 3.048, 304.8, Domain.DEPTH));
    open(
        new Draft(2, 3).text(RELEASE_1_0, "Time of first sample: 0 ms").field16(105, trace -> 100));
    assertThat(sampling.start()).isZero();
    open(
        new Draft(2, 3)
            .text(RELEASE_1_0, "Time of first sample: 1100 ms")
            .field16(105, trace -> -1000)
            .field16(109, trace -> 1100));
    assertThat(sampling.start()).isEqualTo(1100);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFileThatTheFirstReleaseBeganIsNotResumed() throws IOException {
    Path begun =
        Files.write(
            folder.resolve("part"),
            new Draft(1, 3).text(RELEASE_1_0, "Time of first sample: 0 ms").toBytes());
    try (Volume volume = new Draft(2, 3).open(folder)) {
      assertThatThrownBy(
              () -> new SegyFormat().reopen(begun, volume, Request.all(volume), List.of()))
          .hasMessageContaining("--resume");
    }
  }
}
