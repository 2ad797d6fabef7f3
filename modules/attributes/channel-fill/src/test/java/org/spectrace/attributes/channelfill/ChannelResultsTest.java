package org.spectrace.attributes.channelfill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.models.Channel;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The channel model under the STFT and the deconvolutive STFT, read at mid-bed. */
class ChannelResultsTest {
  private static final String STFT = "stft --window 100 --taper gaussian";
  private static final String DSTFT = "dstft --window 100";

  /** On the first crossline the axis lies on the middle inline, and the first inline is bank. */
  private static final int BANK = 0;

  private static final int AXIS = 30 * 91;

  @ParameterizedTest
  @CsvSource({"opposite, 50, 44, 3.4", "like, 40, 27, 0.46"})
  void theStftGivesTheMeasuredFiguresFromBankToAxis(
      String polarity, float bank, float axis, float gain) {
    float[][] peaks =
        atMidBed(
            cube(Map.of("polarity", polarity)),
            STFT + " peak-frequency peak-amplitude",
            BANK,
            AXIS);
    assertThat(peaks[0][0]).isCloseTo(bank, within(0.55f));
    assertThat(peaks[0][1]).isCloseTo(axis, within(0.55f));
    assertThat(peaks[1][1] / peaks[1][0]).isCloseTo(gain, withinPercentage(1.3));
  }

  @ParameterizedTest
  @CsvSource({"opposite, 1, 5.8, 3.35", "like, -1, 12.8, 2.15"})
  void underTheDstftFrequencyFallsAtEveryStepToTheAxisAndAmplitudeTellsTheFill(
      String polarity, int sign, float fall, double contrast) {
    int[] bankToAxis = IntStream.rangeClosed(21, 30).map(row -> row * 91).toArray();
    float[][] peaks =
        atMidBed(
            cube(Map.of("polarity", polarity)),
            DSTFT + " peak-frequency peak-amplitude",
            bankToAxis);
    int axis = bankToAxis.length - 1;
    assertThat(peaks[0][0] - peaks[0][axis]).isGreaterThan(fall);
    assertThat(Math.pow(peaks[1][axis] / peaks[1][0], sign)).isGreaterThan(contrast);
    for (int i = 1; i < bankToAxis.length; i++) {
      assertThat(peaks[0][i]).isLessThan(peaks[0][i - 1]);
      assertThat(sign * (peaks[1][i] - peaks[1][i - 1])).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stft, opposite, 1, -200", "stft, like, -1, -200",
    "dstft, opposite, 1, -200", "dstft, like, -1, -200",
    "stft, opposite, 1, -30", "stft, like, -1, -30",
    "dstft, opposite, 1, -30", "dstft, like, -1, -30"
  })
  void everyChannelTraceHasTheRightSign(String transform, String polarity, int sign, String noise) {
    Volume cube =
        cube(Map.of("polarity", polarity, "noise", noise, "inlines", "31", "crosslines", "25"));
    int[] channel =
        IntStream.range(0, 31 * 25).filter(trace -> thickness(cube, trace) > 2.001).toArray();
    float[] fill =
        atMidBed(cube, (transform.equals("stft") ? STFT : DSTFT) + " channel-fill", channel)[0];
    long right = IntStream.range(0, fill.length).filter(i -> sign * fill[i] > 0).count();
    assertThat(channel).hasSizeGreaterThan(200);
    assertThat(right).isEqualTo(channel.length);
  }

  @ParameterizedTest
  @CsvSource({"opposite, -0.1", "like, 0.1"})
  void theModelFollowsItsDocumentedFormula(String polarity, double base) {
    Volume cube = cube(Map.of("polarity", polarity, "inlines", "400", "crosslines", "600"));
    float[] samples = new float[cube.sampling().count()];
    for (int trace = 0; trace < 400 * 600; trace += 997) {
      double bottom = 100 + thickness(cube, trace);
      cube.read(trace, cube.sampling().all(), samples);
      float[] expected =
          Signals.of(
              samples.length,
              2,
              ms -> 0.1 * Signals.ricker(40, ms - 100) + base * Signals.ricker(40, ms - bottom));
      assertThat(Signals.greatestDifference(samples, expected)).isLessThan(1e-5);
    }
  }

  private static Volume cube(Map<String, String> options) {
    Channel model = new Channel();
    return model.build(Values.of(model.declaration().parameters(), options));
  }

  /** In ms, by the formula in docs/channels.md. */
  private static double thickness(Volume cube, int trace) {
    Geometry grid = cube.geometry();
    double x = (grid.crossline(trace) - 1.0) / (grid.columns() - 1);
    double y = (grid.inline(trace) - 1.0) / (grid.rows() - 1);
    double u = (y - 0.5 - 0.2 * Math.sin(3 * Math.PI * x)) / 0.15;
    return 2 + 8 * Math.max(0, 1 - u * u);
  }

  /** As {@code [output][position]}, interpolated between the two samples around mid-bed. */
  private static float[][] atMidBed(Volume cube, String chain, int... traces) {
    float[][][] results =
        Runs.plan(cube, chain).compute(Request.of(traces, new Span(50, 54)), Execution.allCores());
    float[][] values = new float[results.length][traces.length];
    for (int i = 0; i < traces.length; i++) {
      double position = thickness(cube, traces[i]) / 4;
      int above = (int) position;
      for (int output = 0; output < results.length; output++) {
        float[] samples = results[output][i];
        values[output][i] =
            (float) (samples[above] + (position - above) * (samples[above + 1] - samples[above]));
      }
    }
    return values;
  }
}
