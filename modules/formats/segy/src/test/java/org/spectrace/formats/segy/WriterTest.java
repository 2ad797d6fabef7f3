package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

class WriterTest {
  @TempDir Path folder;

  private Volume copy(Volume source, Request request) {
    Path file = folder.resolve("out.sgy");
    Export.plan(Analysis.plan(source, Chain.EMPTY), request, file, true).run(Execution.allCores());
    assertThat(file).hasSize(new SegyFormat().sizeOf(source, request));
    return Volumes.open(file);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 4, -100, TIME",
    "5, 2.7, 8.1, TIME",
    "5, 0.25, 4000.25, TIME",
    "5, 0.0125, 0, TIME",
    "5, 100, 50000, DEPTH",
    "40000, 1, 0, TIME",
    "70000, 1, 0, TIME"
  })
  void anySamplingComesBack(int count, double interval, double start, Domain domain) {
    Sampling sampling = new Sampling(count, interval, start, domain);
    float[][] traces = new float[3][count];
    traces[2][count - 1] = 7;
    Volume source = new MemoryVolume("model", sampling, LineGeometry.ofTraces(3), traces);
    try (Volume written = copy(source, Request.all(source))) {
      assertThat(written.sampling()).isEqualTo(sampling);
      assertThat(written.trace(2)).isEqualTo(traces[2]);
      assertThat(written.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"INLINE, 30", "CROSSLINE, 30", "CDP, 1"})
  void aLineComesBackWithItsNumbers(LineGeometry.Numbering numbering, int lineNumber) {
    Geometry line =
        new LineGeometry(
            numbering,
            lineNumber,
            new int[] {9, 7, 5},
            Positions.of(trace -> 12.5 * trace, trace -> 9_999_999.25));
    Volume source = new MemoryVolume("model", Sampling.inTime(2, 4), line, new float[3][2]);
    try (Volume written = copy(source, Request.all(source))) {
      LineGeometry found = (LineGeometry) written.geometry();
      assertThat(found.numbering()).isEqualTo(numbering);
      assertThat(found.lineNumber()).isEqualTo(lineNumber);
      assertThat(found.number(2)).isEqualTo(5);
      assertThat(found.positions().x(1)).isEqualTo(12.5);
      assertThat(found.positions().y(1)).isEqualTo(9_999_999.25);
    }
  }

  @Test
  void aFractionalStartRescalesTheTimesThatShareItsScalar() throws IOException {
    try (Volume source =
        new Draft(2, 9).field16(113, trace -> 40).open(folder, "interval", "0.5")) {
      copy(source, Request.of(new int[] {1}, new Span(3, 9))).close();
    }
    ByteBuffer header =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.sgy"))).slice(3600, 240);
    assertThat(new int[] {header.getShort(108), header.getShort(112), header.getShort(214)})
        .containsExactly(15, 400, -10);
  }

  @Test
  void tracesKeepTheirHeadersAndSamplesInAnyOrderOfReading() throws IOException {
    int[] order =
        Stream.of(IntStream.range(5, 150), IntStream.of(3, 70), IntStream.range(0, 3))
            .flatMapToInt(run -> run)
            .toArray();
    float[][] traces = new float[150][200];
    for (int trace = 0; trace < traces.length; trace++) {
      traces[trace][199] = trace;
    }
    Volume model = MemoryVolume.line(4, traces);
    copy(model, Request.all(model)).close();
    try (Volume source =
        Volumes.open(Files.move(folder.resolve("out.sgy"), folder.resolve("in.sgy")))) {
      Export.plan(
              Analysis.plan(source, Chain.EMPTY),
              Request.of(order, new Span(10, 200)),
              folder.resolve("out.sgy"),
              false)
          .run(Execution.allCores());
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.sgy")));
    for (int position = 0; position < order.length; position++) {
      ByteBuffer trace = bytes.slice(3600 + 1000 * position, 1000);
      assertThat(trace.getInt(4)).isEqualTo(order[position] + 1);
      assertThat(trace.getFloat(996)).isEqualTo((float) order[position]);
    }
  }

  @Test
  void anyTextStaysWithinItsCards() {
    TextHeader text =
        OutputText.compose(
            Sampling.inTime(1, 4),
            LengthUnit.M,
            1,
            List.of("Input: é\n.sgy", "word ".repeat(20), "x".repeat(5000)));
    assertThat(text.inEbcdic()).hasSize(3200);
    assertThat(text.card(2)).isEqualTo("C 3 Input: <U+00E9><U+000A>.sgy");
    assertThat(text.card(3)).isEqualTo("C 4" + " word".repeat(15));
    assertThat(text.card(4)).isEqualTo("C 5  " + " word".repeat(5));
    assertThat(text.card(37)).endsWith("(cut to fit)");
    assertThat(text.card(39)).isEqualTo("C40 END TEXTUAL HEADER");
  }
}
