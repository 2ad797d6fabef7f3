package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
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
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

/** segyio, an independent reader, checks what the writer makes. */
class SegyioTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

  @BeforeAll
  static void requireSegyio() throws Exception {
    boolean present =
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import segyio").start().waitFor() == 0;
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as("segyio is installed for " + PYTHON).isTrue();
    }
    assumeTrue(present, "segyio is not installed for " + PYTHON + " (Debian: python3-segyio)");
  }

  /** What a script prints, with the written file open as {@code f}. */
  private List<String> python(String script) throws Exception {
    Process process =
        new ProcessBuilder(
                PYTHON, "-c", "import segyio, numpy as np\nf = segyio.open('out.sgy')\n" + script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  private void write(Volume source, Request request) {
    Export.plan(Analysis.plan(source, Chain.EMPTY), request, folder.resolve("out.sgy"), false)
        .run(Execution.allCores());
  }

  @Test
  void aMadeCubeHasItsGeometry() throws Exception {
    Geometry cube =
        CubeGeometry.regular(
            new Axis(10, 2, 2),
            new Axis(7, 1, 3),
            Positions.of(trace -> 500_000.25 + trace, trace -> 6e6));
    float[][] traces = new float[6][];
    Arrays.setAll(traces, trace -> new float[] {trace, -0.5f});
    Volume source = new MemoryVolume("model", new Sampling(2, 2, 100, Domain.TIME), cube, traces);
    write(source, Request.all(source));
    assertThat(
            python(
                """
            print(f.ilines.tolist(), f.xlines.tolist(), f.samples.tolist(), f.bin[3225])
            print(f.iline[12].tolist())
            print([f.header[5][byte] for byte in (21, 71, 181, 185)])
            print(bytes(f.text[0][:44]).decode())
            """))
        .containsExactly(
            "[10, 12] [7, 8, 9] [100.0, 102.0] 5",
            "[[3.0, -0.5], [4.0, -0.5], [5.0, -0.5]]",
            "[6, -100, 50000525, 600000000]",
            "C 1 Spectrace SEG-Y output, format version 2");
  }

  @Test
  void aMadeLineIsOneInline() throws Exception {
    Volume source = MemoryVolume.line(4, new float[][] {{1, 2}, {3, 4}, {5, 6}});
    write(source, Request.all(source));
    assertThat(python("print(f.ilines.tolist(), f.xlines.tolist(), f.iline[1].tolist())"))
        .containsExactly("[1] [1, 2, 3] [[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]");
  }

  @Test
  void aCubeWithItsFieldsElsewhereOpensWithTheDefaults() throws Exception {
    Draft draft =
        new Draft(12, 8)
            .field32(9, trace -> 100 + trace / 4)
            .field32(21, trace -> 200 + trace % 4)
            .field32(73, trace -> Float.floatToIntBits(500_000.5f + 25 * (trace % 4)))
            .field32(77, trace -> Float.floatToIntBits(6e6f + 25 * (trace / 4)))
            .field16(105, trace -> -100)
            .binary16(3213, 12)
            .binary16(3215, 12);
    try (Volume source = draft.open(folder)) {
      write(source, Request.of(new int[] {5, 6, 9, 10}, new Span(2, 5)));
    }
    assertThat(
            python(
                """
 print(f.ilines.tolist(), f.xlines.tolist(), f.samples.tolist(), f.bin[3213], f.bin[3215])
 print([f.header[3][byte] for byte in (71, 73, 77, 105, 181, 185)])
 """))
        .containsExactly(
            "[101, 102] [201, 202] [108.0, 112.0, 116.0] 1 0",
            "[-100, 50005050, 600005000, -108, 50005050, 600005000]");
  }

  @Test
  void aLineOfCdpsIsOneInline() throws Exception {
    try (Volume source = new Draft(3, 2).open(folder)) {
      write(source, Request.all(source));
    }
    assertThat(python("print(f.ilines.tolist(), f.xlines.tolist())"))
        .containsExactly("[1] [101, 102, 103]");
  }

  @Test
  void theCoordinateSystemIsKept() throws Exception {
    try (Volume source = Volumes.open(PublicData.file("faults/crs.sgy"))) {
      write(source, Request.all(source));
    }
    assertThat(python("print(f.ext_headers, f.tracecount, f.ilines.tolist())"))
        .containsExactly("1 9 [100, 101, 102]");
  }

  @Test
  void aCropKeepsEveryOtherHeaderByte() throws Exception {
    Draft draft = new Draft(12, 8);
    Random random = new Random(5);
    IntStream.range(0, 60).forEach(word -> draft.field32(1 + 4 * word, trace -> random.nextInt()));
    draft.field16(115, trace -> 8).field16(109, trace -> 100).field16(215, trace -> 0);
    draft.field16(105, trace -> 0).field16(169, trace -> 0);
    draft
        .field32(37, trace -> 0)
        .field32(189, trace -> 1 + trace / 4)
        .field32(193, trace -> 1 + trace % 4);
    try (Volume source = draft.open(folder)) {
      write(source, Request.of(new int[] {5, 6, 9, 10}, new Span(2, 5)));
    }
    assertThat(
            python(
                """
            print(f.ilines.tolist(), f.xlines.tolist(), f.samples.tolist(), f.trace[3].tolist())
            print({(h[109], h[115], h[117]) for h in f.header})
            old = np.fromfile('in.sgy', 'u1')[3600:].reshape(12, -1)[[5, 6, 9, 10], :240]
            new = np.fromfile('out.sgy', 'u1')[3600:].reshape(4, -1)[:, :240]
            print((np.flatnonzero((old != new).any(axis=0)) + 1).tolist())
            """))
        .containsExactly(
            "[2, 3] [2, 3] [108.0, 112.0, 116.0] [10003.0, 10004.0, 10005.0]",
            "{(108, 3, 4000)}",
            "[110, 116, 117, 118]");
  }

  @ParameterizedTest
  @CsvSource({
    "real/penobscot_xl1155.sgy, big",
    "real/f3_tiny_cube.sgy, big",
    "segy-forms/f3-lsb.sgy, little"
  })
  void aRealFileKeepsItsHeadersAndSamples(String name, String endian) throws Exception {
    Path input = PublicData.file(name);
    Files.copy(input, folder.resolve("in.sgy"));
    try (Volume source = Volumes.open(input)) {
      write(source, Request.all(source));
    }
    assertThat(
            python(
                "g = segyio.open('in.sgy', endian='"
                    + endian
                    + "')\n"
                    + """
            print(np.array_equal(f.trace.raw[:], g.trace.raw[:]), np.array_equal(f.samples, g.samples))
            print({str(key) for a, b in zip(f.header, g.header) for key, value in a.items()
                   if int(key) != 115 and value != b[key]})
            print(set(f.attributes(115)[:]) == {len(g.samples)})
            """))
        .containsExactly("True True", "set()", "True");
  }
}
