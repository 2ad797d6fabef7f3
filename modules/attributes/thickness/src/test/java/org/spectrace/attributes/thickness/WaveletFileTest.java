package org.spectrace.attributes.thickness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;

class WaveletFileTest {
  /** Of mixed phase, and mostly after time 0. */
  private static final DoubleUnaryOperator LOPSIDED =
      time -> Math.sin(0.2 * time) * Math.exp(-Math.pow((time - 12) / 16, 2));

  @TempDir Path folder;

  private Analysis plan(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("well.txt"), text);
    return Analysis.plan(
        MemoryVolume.line(2, Beds.bed(LOPSIDED, 100.5, 9.3, -0.6)),
        Chain.of(StepCall.of("thickness").with("wavelet", file.toString())));
  }

  private static String rows(String format, double step, double timeScale, double timeShift) {
    return IntStream.range(0, (int) (140 / step))
        .mapToDouble(i -> i * step - 60)
        .mapToObj(
            time ->
                String.format(
                    format.contains(";") ? Locale.GERMANY : Locale.ROOT,
                    format,
                    time * timeScale + timeShift,
                    500 * LOPSIDED.applyAsDouble(time)))
        .collect(Collectors.joining("\r\n", "WAVELET-NAME Well 1\ntime amplitude\n", "\n\nEOD\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%f %f", "%f,%e", "%f, %f,", "%f;%f", "\"%f\",\"%f\"", " %f\t%f # tie"})
  void aWaveletOfAnyPhaseAndSpacingGivesTheBed(String format) throws IOException {
    for (double step : new double[] {0.5, 2, 4}) {
      Analysis analysis = plan(rows(format, step, 1, 0));
      float[][][] results = analysis.compute(Request.all(analysis.volume()), Execution.allCores());
      assertThat(results[Beds.THICKNESS][0][52]).isCloseTo(9.3f, within(0.05f));
      assertThat(results[Beds.BASE][0][52] / results[Beds.TOP][0][52])
          .isCloseTo(-0.6f, within(0.01f));
      assertThat(analysis.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WAVELET-TFS -60.0/SAMPLE-RATE 2/HISTORY 20 26/EOH | %f %f | 1 | 60",
        "WAVELET-TFS -60.0/SAMPLE-RATE 2/EOH | %f %f | 1 | 0",
        "Time (s);Amplitude | %f;%f | 0.001 | 0",
        "amplitude,time_ms | %2$f,%1$f | 1 | 0",
        "# no titles | %2$f %1$f | 1 | 0",
        "time_ms,envelope,amplitude | %1$f,7,%2$f | 1 | 0"
      })
  void theHeaderSaysWhereAndWhenTheSamplesAre(
      String header, String format, double scale, double shift) throws IOException {
    Analysis analysis =
        plan(rows(format, 2, scale, shift).replace("time amplitude", header.replace('/', '\n')));

    assertThat(
            analysis
                .compute(Request.all(analysis.volume()), Execution.allCores())[Beds.THICKNESS][0][
                52])
        .isCloseTo(9.3f, within(0.05f));
    assertThat(analysis.warnings()).isEmpty();
  }

  @Test
  void timesCountedFromTheFirstSampleAreWarnedOf() throws IOException {
    assertThat(plan(rows("%f %f", 2, 1, 60)).warnings())
        .singleElement()
        .asString()
        .contains("put its peak at time 0");
  }

  @Test
  void aDamagedFirstRowIsWarnedOf() throws IOException {
    assertThat(plan(rows("%f %f", 2, 1, 0).replace("-60.000000", "NaN")).warnings())
        .singleElement()
        .asString()
        .contains("line 3 is taken as a heading");
  }

  @Test
  void timesInSecondsAreGuessedAloud() throws IOException {
    Analysis analysis = plan(rows("%f %f", 2, 0.001, 0));

    assertThat(
            analysis
                .compute(Request.all(analysis.volume()), Execution.allCores())[Beds.THICKNESS][0][
                52])
        .isCloseTo(9.3f, within(0.05f));
    assertThat(analysis.warnings()).singleElement().asString().contains("taken as seconds");
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, holds no wavelet",
    "1/2/3/4/5, line 1: this is not two numbers",
    "0 1/2 x/4 1/6 1/8 1, line 2: this is not two numbers",
    "0 1/2 1/4 1/6 1/10 1, line 5: the times are not evenly spaced",
    "depth_m amp/0 0/2 1/4 0/6 1/8 0, the traces are in time",
    "SAMPLE-RATE 4/0 0/2 1/4 0/6 1/8 0, SAMPLE-RATE is not the 2",
    "WAVELET-TFS -4/2 0/4 1/6 0/8 1/10 0, neither at 0 nor",
    "(4) 0/(2) 1/0 2/2 1/4 0/6 0/8 0, line 2: this is not two numbers",
    "0 0/2 0/4 0/6 0/8 0, only zeros",
    "0 1/1e9 1/2e9 0/3e9 0/4e9 0, too far from time 0"
  })
  void aBadFileIsRefusedWithItsCause(String lines, String cause) {
    assertThatThrownBy(() -> plan(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
