package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Pieces;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

class PiecesTest {
  private static final int TRACES = 300;
  private static final int SAMPLES = 333;

  @TempDir Path folder;
  @TempDir Path scratch;

  private final Volume line = MemoryVolume.line(4, ramps());
  private final Analysis analysis = Analysis.plan(line, Chain.EMPTY, Steps.of());
  private final Request request =
      Request.of(IntStream.range(7, TRACES).toArray(), new Span(3, SAMPLES));
  private final List<Pieces> given = new ArrayList<>();

  private static float[][] ramps() {
    float[][] traces = new float[TRACES][SAMPLES];
    for (int i = 0; i < TRACES * SAMPLES; i++) {
      traces[i / SAMPLES][i % SAMPLES] = i + 0.1f;
    }
    return traces;
  }

  private Export to(String name) {
    return Export.plan(analysis, request, folder.resolve(name), false);
  }

  private void write(Pieces pieces, int piece) {
    try {
      pieces.write(piece, analysis, request, scratch, Execution.allCores());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void anyOrderAndAnyRepeatGiveTheBytesOfOneRun() {
    to("whole.sgy").run(Execution.allCores());
    to("pieces.sgy")
        .runInPieces(
            1,
            pieces -> {
              given.add(pieces);
              IntStream.of(6, 2, 0, 7, 5, 2, 3, 1, 4, 0, 6).forEach(piece -> write(pieces, piece));
              assertThat(folder.resolve("pieces.sgy")).doesNotExist();
            });
    // 3600 + 293 * (240 + 4 * 330) bytes are 7.03 pages.
    assertThat(given.get(0).count()).isEqualTo(8);
    assertThatThrownBy(() -> write(given.get(0), 1)).isInstanceOf(InputException.class);
    assertThat(folder.resolve("pieces.sgy")).hasSameBinaryContentAs(folder.resolve("whole.sgy"));
    assertThat(folder.toFile().list()).containsOnly("whole.sgy", "pieces.sgy");
  }

  @Test
  void aPieceChangesNoByteBeyondItsOwnPages() {
    to("whole.sgy").run(Execution.allCores());
    to("one.sgy").runInPieces(1, pieces -> write(pieces, 2));
    byte[] expected = bytesOf("whole.sgy");
    Arrays.fill(expected, 3600, 2 << 16, (byte) 0);
    Arrays.fill(expected, 3 << 16, expected.length, (byte) 0);
    assertThat(bytesOf("one.sgy")).isEqualTo(expected);
  }

  @Test
  void aFailedRunLeavesNothingAndALateTaskMakesNothing() {
    assertThatThrownBy(
            () ->
                to("new/out.sgy")
                    .runInPieces(
                        100,
                        pieces -> {
                          given.add(pieces);
                          write(pieces, 0);
                          throw new CancellationException("Lost.");
                        }))
        .hasMessage("Lost.");
    assertThatThrownBy(() -> write(given.get(0), 1)).isInstanceOf(InputException.class);
    assertThat(folder).isEmptyDirectory();
    assertThat(scratch).isEmptyDirectory();
  }

  private byte[] bytesOf(String name) {
    try {
      return Files.readAllBytes(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
