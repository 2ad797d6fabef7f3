package org.spectrace.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;
import org.spectrace.core.step.TransformWorker;

/** Each rule passes a sound step, and catches one with the mistake that it is there for. */
class StepRulesTest {
  private static final Formula SOUND = (x, i) -> at(x, i - 1) + x[i] + at(x, i + 1);

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("needs 3 samples", StepRules::takesTheShortestTraces, (x, i) -> x[i] + 0 * x[2]),
        mistake(
            "needs an even length",
            rules -> rules.takesAnyLengthWithMutesAndDeadTraces(101),
            (x, i) -> x[i ^ 1]),
        mistake("is a sample late", StepRules::anEventStaysAtItsTime, (x, i) -> at(x, i - 1)),
        mistake(
            "depends on the time",
            rules -> rules.aLaterEventGivesTheSameLater(1, 7),
            (x, i) -> i * x[i]),
        mistake(
            "wraps to the top",
            StepRules::nothingWrapsFromEndToEnd,
            (x, i) -> x[Math.floorMod(i - 1, x.length)]),
        mistake(
            "wraps to the bottom",
            StepRules::nothingWrapsFromEndToEnd,
            (x, i) -> x[(i + 1) % x.length]),
        mistake("gives 0/0", StepRules::silenceGivesZero, (x, i) -> x[i] / Math.abs(x[i])),
        mistake("gives 1 in silence", StepRules::silenceGivesZero, (x, i) -> Math.cos(x[i])),
        mistake("fills a mute", StepRules::anAttributeIsZeroDeepInAMute, (x, i) -> x[x.length - 1]),
        mistake(
            "has a fixed threshold",
            rules -> rules.theScaleOfTheDataDoesNotMatter(1),
            (x, i) -> Math.abs(x[i]) < 1e-6 ? 0 : x[i]),
        argumentSet(
            "reads beyond its reach",
            (Consumer<StepRules>) rules -> rules.aCropEqualsTheCropOfTheWhole(1, false),
            new Sample(Reach.NONE, () -> SOUND)),
        argumentSet(
            "remembers earlier traces",
            (Consumer<StepRules>) StepRules::threadsDoNotChangeABit,
            new Sample(
                Reach.NONE,
                () -> {
                  double[] sum = {0};
                  return (x, i) -> sum[0] += x[i];
                })));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void catchesAStepThat(Consumer<StepRules> rule, Step broken) {
    rule.accept(rules(new Sample(Reach.samples(1), () -> SOUND)));
    assertThatThrownBy(() -> rule.accept(rules(broken)))
        .isInstanceOfAny(AssertionError.class, StepFailure.class);
  }

  @Test
  void catchesAStepThatIsNotRegistered() {
    assertThatThrownBy(rules(new Sample(Reach.NONE, () -> SOUND))::isRegisteredAndExplainsItself)
        .hasMessageContaining("the step in the lookup");
  }

  static Stream<Arguments> transformMistakes() {
    DoubleUnaryOperator exact = f -> f;
    return Stream.of(
        argumentSet("takes the nearest bin", new Gabor(Math::rint, 1, false, false), "FFT bin"),
        argumentSet("is mistuned", new Gabor(f -> 1.1 * f, 1, false, false), "own frequency"),
        argumentSet("reads a half", new Gabor(exact, 0.5, false, false), "unit cosine"),
        argumentSet("refers phase to the top", new Gabor(exact, 1, true, false), "output sample"),
        argumentSet("repeats the ends", new Gabor(exact, 1, false, true), "beyond the ends"));
  }

  @ParameterizedTest
  @MethodSource("transformMistakes")
  void catchesATransformThat(Transform broken, String complaint) {
    rules(new Gabor(f -> f, 1, false, false)).aTransformKeepsTheConventions();
    assertThatThrownBy(rules(broken)::aTransformKeepsTheConventions)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(complaint);
  }

  private static Arguments mistake(String name, Consumer<StepRules> rule, Formula formula) {
    return argumentSet(name, rule, new Sample(Reach.WHOLE_TRACE, () -> formula));
  }

  private static StepRules rules(Step step) {
    return new StepRules() {
      @Override
      protected Step step() {
        return step;
      }
    };
  }

  private static float at(float[] trace, int i) {
    return i < 0 || i >= trace.length ? 0 : trace[i];
  }

  private interface Formula {
    double at(float[] trace, int sample);
  }

  private record Sample(Reach reach, Supplier<Formula> formulas) implements TraceAttribute {
    @Override
    public Declaration declaration() {
      return Declaration.of("sample", "Sample", "A formula.")
          .withOutput(Unit.NONE, Output.Scale.SIGNED);
    }

    @Override
    public TracePlan plan(Setup setup) {
      return TracePlan.of(
          reach,
          () -> {
            Formula formula = formulas.get();
            return (input, span, outputs) -> {
              for (int i = span.from(); i < span.to(); i++) {
                outputs[0][i] = (float) formula.at(input.trace(), i);
              }
            };
          });
    }
  }

  /** A Gaussian window of σ = 8 samples, with a choice of mistakes. */
  private record Gabor(
      DoubleUnaryOperator tuning, double gain, boolean phaseFromTop, boolean repeatsEnds)
      implements Transform {
    @Override
    public Declaration declaration() {
      return Declaration.of("gabor", "Gabor", "A Gaussian window.");
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.PHASE);
    }

    @Override
    public TransformPlan plan(TransformSetup setup) {
      double[] frequencies = setup.frequencies();
      double radiansPerHertz = 2 * Math.PI * setup.sampling().interval() / 1000;
      return TransformPlan.of(
          Reach.samples(32),
          () ->
              new TransformWorker() {
                private float[] trace = {};

                @Override
                public void load(float[] next, Span span) {
                  trace = next;
                }

                @Override
                public void compute(Span block, PlaneBuffer plane) {
                  for (int row = 0; row < frequencies.length; row++) {
                    double step = radiansPerHertz * tuning.applyAsDouble(frequencies[row]);
                    for (int i = 0; i < block.length(); i++) {
                      double[] w = sum(trace, block.from() + i, step);
                      plane.energy()[row][i] = (float) (w[0] * w[0] + w[1] * w[1]);
                      if (plane.real().length > 0) {
                        plane.real()[row][i] = (float) w[0];
                        plane.imaginary()[row][i] = (float) w[1];
                      }
                    }
                  }
                }
              });
    }

    private double[] sum(float[] trace, int sample, double step) {
      double[] w = new double[2];
      for (int n = -32; n <= 32; n++) {
        int i = repeatsEnds ? Math.max(0, Math.min(trace.length - 1, sample + n)) : sample + n;
        double weight = 2 * gain * Math.exp(-n * n / 128.0) / (8 * Math.sqrt(2 * Math.PI));
        double angle = -step * (phaseFromTop ? sample + n : n);
        w[0] += weight * at(trace, i) * Math.cos(angle);
        w[1] += weight * at(trace, i) * Math.sin(angle);
      }
      return w;
    }
  }
}
