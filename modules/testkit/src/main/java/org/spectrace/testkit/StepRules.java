package org.spectrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectrace.testkit.RuleData.INTERVAL;
import static org.spectrace.testkit.RuleData.TRACES;
import static org.spectrace.testkit.RuleData.cubeWithHoles;
import static org.spectrace.testkit.RuleData.embedded;
import static org.spectrace.testkit.RuleData.line;
import static org.spectrace.testkit.RuleData.peak;
import static org.spectrace.testkit.RuleData.run;
import static org.spectrace.testkit.RuleData.signal;
import static org.spectrace.testkit.RuleData.times;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/**
 * The rules that every step keeps, as seeded property tests. Extend it and name the step:
 *
 * <pre>{@code
 * class EnvelopeRulesTest extends StepRules {
 *   protected Step step() { return new Envelope(); }
 * }
 * }</pre>
 *
 * A spectral attribute is run after the {@link ReferenceTransform}, and a transform before a {@link
 * PlaneProbe}. The data is sampled at 4 ms.
 */
@PropertyDefaults(tries = 8, shrinking = ShrinkingMode.OFF)
public abstract class StepRules {
  private static final String FREQUENCIES = " --freqs 10:70:4 ";
  private static final String SEED = "20";

  /** The share of samples at which rounding may tip an angle, a class or the choice of a peak. */
  private static final double TIPPED = 0.01;

  /**
   * The share of an output's peak by which the far end of a trace may change it, short of a wrap.
   */
  private static final double FROM_AFAR = 0.01;

  /** For a test class to extend. */
  protected StepRules() {}

  /** The step under test. */
  protected abstract Step step();

  /** Options for the step, as typed. */
  protected String options() {
    return "";
  }

  /** Whether a {@link DualAttribute} is run with no transform. Test it both ways. */
  protected boolean broadband() {
    return false;
  }

  /** Whether the step is linear, which is then checked. By default, transforms with phase are. */
  protected boolean linear() {
    return step() instanceof Transform transform
        && transform.capabilities().contains(Capability.PHASE);
  }

  /**
   * The power of the data's scale that an output takes on: by default 1 for a signed value or a
   * magnitude without a unit, and otherwise 0.
   */
  protected int scalingPower(Output output) {
    boolean amplitude =
        output.scale() == Output.Scale.SIGNED || output.scale() == Output.Scale.MAGNITUDE;
    return amplitude && output.unit().equals(Unit.NONE) ? 1 : 0;
  }

  /** The rounding error allowed, over an output's greatest magnitude. */
  protected double tolerance() {
    return 1e-4;
  }

  /**
   * How far, in samples, the centre of an output's response to a symmetric event may lie from that
   * event. Raise it only for an output that is lopsided by its definition.
   */
  protected double skew(Output output) {
    return 0.5;
  }

  @Example
  final void isRegisteredAndExplainsItself() {
    Step step = step();
    assertThat(Steps.installed().find(step.id())).as("the step in the lookup").isPresent();
    assertThat(step.declaration().summary()).endsWith(".");
    assertThat(step.parameters())
        .allSatisfy(parameter -> assertThat(parameter.help()).endsWith("."));
    assertThat(step.parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
  }

  @Example
  final void defaultsSuitAnySampling() {
    for (double interval : new double[] {0.1, 1, 2, 2.7, 4, 8, 20}) {
      Volume volume = MemoryVolume.line(interval, Signals.noise(120, 1), Signals.noise(120, 2));
      assertFinite(run(plan(volume, "", " ")), 120);
    }
  }

  @Example
  final void silenceGivesZero() {
    for (float[][] output : run(plan(line(trace -> new float[150])))) {
      for (float[] trace : output) {
        assertThat(trace).containsOnly(0f);
      }
    }
  }

  @Example
  final void anAttributeIsZeroDeepInAMute() {
    if (step() instanceof Attribute) {
      for (float[][] output : run(plan(line(trace -> embedded(signal(100, 4, trace), 500, 600))))) {
        assertThat(Arrays.copyOf(output[TRACES / 2], 50)).as("deep in a mute").containsOnly(0f);
      }
    }
  }

  @Example
  final void takesTheShortestTraces() {
    for (int count = 1; count <= 4; count++) {
      assertFinite(run(plan(MemoryVolume.line(INTERVAL, Signals.noise(count, 3)))), count);
    }
  }

  @Property(seed = SEED)
  final void takesAnyLengthWithMutesAndDeadTraces(@ForAll @IntRange(min = 1, max = 900) int count) {
    Volume volume =
        line(
            trace ->
                embedded(
                    signal(trace == 1 ? 0 : count / 2, count, trace), count - count / 2, count));
    assertFinite(run(plan(volume)), count);
  }

  @Example
  final void threadsDoNotChangeABit() {
    Analysis analysis = plan(cubeWithHoles(60));
    Request all = Request.all(analysis.volume());
    Execution oneThread = new Execution(1, Progress.NONE);
    float[][][] expected = analysis.compute(all, oneThread);
    // A race does not show every time.
    for (int attempt = 0; attempt < 4; attempt++) {
      assertThat(analysis.compute(all, new Execution(3, Progress.NONE))).isDeepEqualTo(expected);
    }
    // Any trace may be the first that a thread takes.
    int last = all.size() - 1;
    float[][][] alone = analysis.compute(Request.of(new int[] {last}, all.span(last)), oneThread);
    for (int k = 0; k < alone.length; k++) {
      assertThat(alone[k][0]).as("a trace computed alone").containsExactly(expected[k][last]);
    }
  }

  @Property(seed = SEED)
  final void aCropEqualsTheCropOfTheWhole(@ForAll long seed, @ForAll boolean cube) {
    int count = cube ? 90 : 700;
    Analysis analysis =
        plan(cube ? cubeWithHoles(count) : line(trace -> signal(count, seed, trace)));
    Random random = new Random(seed);
    int[] traces =
        random.ints(0, analysis.volume().geometry().traceCount()).distinct().limit(3).toArray();
    List<Span> spans =
        random
            .ints(traces.length, 0, count)
            .mapToObj(from -> new Span(from, from + 1 + random.nextInt(count - from)))
            .toList();
    float[][][] whole =
        analysis.compute(Request.of(traces, new Span(0, count)), Execution.allCores());
    float[][][] parts = analysis.compute(Request.varying(traces, spans::get), Execution.allCores());
    for (int output = 0; output < whole.length; output++) {
      for (int i = 0; i < traces.length; i++) {
        float[] expected =
            Arrays.copyOfRange(whole[output][i], spans.get(i).from(), spans.get(i).to());
        assertClose(
            analysis.outputs().get(output), parts[output][i], expected, peak(whole[output]), 0);
      }
    }
  }

  @Property(seed = SEED, tries = 3)
  final void theScaleOfTheDataDoesNotMatter(@ForAll long seed) {
    IntFunction<float[]> traces = trace -> signal(300, seed, trace);
    Analysis plain = plan(line(traces));
    float[][][] expected = run(plain);
    for (double factor : new double[] {1e-9, 1e9}) {
      float[][][] scaled = run(plan(line(trace -> times(factor, traces.apply(trace)))));
      for (int k = 0; k < expected.length; k++) {
        Output output = plain.outputs().get(k);
        float[] restored = times(Math.pow(factor, -scalingPower(output)), scaled[k][TRACES / 2]);
        assertClose(output, restored, expected[k][TRACES / 2], peak(expected[k]), tipped(output));
      }
    }
  }

  @Example
  final void anEventStaysAtItsTime() {
    int centre = 300;
    float[] event =
        Signals.of(2 * centre + 1, INTERVAL, time -> Signals.ricker(30, time - centre * INTERVAL));
    Analysis analysis = plan(line(trace -> event));
    float[][][] results = run(analysis);
    for (int k = 0; k < results.length; k++) {
      Output output = analysis.outputs().get(k);
      double energy = 0;
      double moment = 0;
      for (int i = 0; i < event.length; i++) {
        double value = results[k][TRACES / 2][i];
        energy += value * value;
        moment += value * value * (i - centre);
      }
      assertThat(energy == 0 ? 0 : Math.abs(moment / energy))
          .as("samples from an event to the centre of its %s", output.name())
          .isLessThanOrEqualTo(skew(output));
    }
  }

  /** Silence added at one end parts it from the other, and so undoes any wrap. */
  @Example
  final void nothingWrapsFromEndToEnd() {
    int count = 512;
    int added = 200;
    int end = 20;
    IntFunction<float[]> traces = trace -> signal(count, 5, trace);
    Analysis plain = plan(line(traces));
    float[][][] expected = run(plain);
    for (int above : new int[] {0, added}) {
      float[][][] padded =
          run(plan(line(trace -> embedded(traces.apply(trace), above, count + added))));
      int from = above == 0 ? 0 : count - end;
      for (int k = 0; k < expected.length; k++) {
        float[] moved = Arrays.copyOfRange(padded[k][TRACES / 2], above, above + count);
        if (step() instanceof Transform && !linear()) {
          // Its scale may depend on the trace's length, as that of Wigner and Ville does.
          moved =
              times(
                  Floats.peak(expected[k][TRACES / 2], 0, count) / Floats.peak(moved, 0, count),
                  moved);
        }
        assertClose(
            plain.outputs().get(k),
            Arrays.copyOfRange(moved, from, from + end),
            Arrays.copyOfRange(expected[k][TRACES / 2], from, from + end),
            peak(expected[k]) * FROM_AFAR / tolerance(),
            0);
      }
    }
  }

  @Example
  final void aTransformKeepsTheConventions() {
    if (step() instanceof Transform transform) {
      new TransformRules(transform, options(), tolerance()).check(linear());
    }
  }

  @Property(seed = SEED, tries = 4)
  final void aLaterEventGivesTheSameLater(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int shift) {
    Analysis early = plan(line(trace -> embedded(signal(200, seed, trace), 350, 1000)));
    float[][][] before = run(early);
    float[][][] after =
        run(plan(line(trace -> embedded(signal(200, seed, trace), 350 + shift, 1000))));
    for (int k = 0; k < before.length; k++) {
      Output output = early.outputs().get(k);
      float[] moved = Arrays.copyOfRange(after[k][TRACES / 2], 350 + shift, 550 + shift);
      assertClose(
          output,
          moved,
          Arrays.copyOfRange(before[k][TRACES / 2], 350, 550),
          peak(before[k]),
          tipped(output));
    }
  }

  @Property(seed = SEED, tries = 4)
  final void addsUpIfLinearAndRepeatsItselfOtherwise(@ForAll long seed) {
    Analysis first = plan(line(trace -> signal(200, seed, trace)));
    float[][][] x = run(first);
    if (!linear()) {
      assertThat(run(first)).isDeepEqualTo(x);
      return;
    }
    float[][][] y = run(plan(line(trace -> signal(200, ~seed, trace))));
    float[][][] sum =
        run(
            plan(
                line(
                    trace ->
                        Signals.mix(2, signal(200, seed, trace), -3, signal(200, ~seed, trace)))));
    for (int k = 0; k < x.length; k++) {
      assertClose(
          first.outputs().get(k), sum[k][0], Signals.mix(2, x[k][0], -3, y[k][0]), peak(sum[k]), 0);
    }
  }

  private Analysis plan(Volume volume) {
    return plan(volume, options(), options().contains("--freqs") ? " " : FREQUENCIES);
  }

  private Analysis plan(Volume volume, String options, String frequencies) {
    Step step = step();
    String chain = step.id() + " " + options;
    if (step instanceof Transform) {
      chain += frequencies + "probe";
    } else if (step instanceof SpectralAttribute && !broadband()) {
      chain =
          "reference --window "
              + Numbers.exact(32 * volume.sampling().interval())
              + frequencies
              + chain;
    }
    PlaneProbe probe = new PlaneProbe(linear() ? PlaneProbe.Part.REAL : PlaneProbe.Part.AMPLITUDE);
    return Analysis.plan(volume, Chain.parse(chain), Runs.steps().and(step).and(probe));
  }

  private double tipped(Output output) {
    return scalingPower(output) == 0 ? TIPPED : 0;
  }

  private static void assertFinite(float[][][] results, int count) {
    for (float[][] output : results) {
      assertThat(output[0]).hasSize(count);
      assertThat(peak(output)).isFinite();
    }
  }

  private void assertClose(
      Output output, float[] actual, float[] expected, double peak, double excused) {
    boolean angle = output.scale() == Output.Scale.ANGLE;
    long wrong =
        IntStream.range(0, expected.length)
            .mapToDouble(
                i ->
                    angle
                        ? Math.IEEEremainder(actual[i] - expected[i], 360)
                        : actual[i] - expected[i])
            .filter(error -> !(Math.abs(error) <= tolerance() * peak))
            .count();
    assertThat(wrong)
        .as("samples of %s off by more than %s", output.name(), tolerance() * peak)
        .isLessThanOrEqualTo((long) (excused * expected.length));
  }
}
