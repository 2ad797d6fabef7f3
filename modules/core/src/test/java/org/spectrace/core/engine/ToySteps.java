package org.spectrace.core.engine;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;
import org.spectrace.core.step.TransformWorker;

/** Steps whose results can be worked out by hand, and which count their work. */
final class ToySteps {
  final AtomicLong planeCells = new AtomicLong();

  Steps all() {
    return Steps.of(new Stack(), new Gain(), new Lower(), new Lateral(), new Broken());
  }

  private static Declaration declare(String id) {
    return Declaration.of(id, id, "A toy.").withOutput(Unit.NONE, Output.Scale.SIGNED);
  }

  /** Sums a channel over the 3 by 3 traces around each, one sample higher up. */
  private static TracePlan stacking() {
    TraceWorker worker =
        (input, span, outputs) -> {
          Arrays.fill(outputs[0], span.from(), span.to(), 0);
          for (int cell = 0; cell < 9; cell++) {
            float[] neighbour = input.trace(cell / 3 - 1, cell % 3 - 1);
            for (int i = Math.max(1, span.from()); neighbour != null && i < span.to(); i++) {
              outputs[0][i] += neighbour[i - 1];
            }
          }
        };
    return TracePlan.of(new Reach(1, 0, 1), () -> worker);
  }

  static final class Stack implements Filter {
    @Override
    public Declaration declaration() {
      return declare("stack");
    }

    @Override
    public TracePlan plan(Setup setup) {
      return stacking();
    }
  }

  /** Amplitude is frequency times the sample's magnitude. */
  final class Gain implements Transform {
    @Override
    public Declaration declaration() {
      return declare("gain");
    }

    @Override
    public TransformPlan plan(TransformSetup setup) {
      double[] frequencies = setup.frequencies();
      Supplier<TransformWorker> workers =
          () ->
              new TransformWorker() {
                private float[] trace;

                @Override
                public void load(float[] next, Span span) {
                  trace = next;
                }

                @Override
                public void compute(Span block, PlaneBuffer plane) {
                  for (int row = 0; row < frequencies.length; row++) {
                    for (int i = 0; i < block.length(); i++) {
                      plane.energy()[row][i] =
                          (float) Math.pow(frequencies[row] * trace[block.from() + i], 2);
                      planeCells.incrementAndGet();
                    }
                  }
                }
              };
      return TransformPlan.of(Reach.NONE, workers).inBlocksOf(7);
    }
  }

  /** The amplitude two samples lower, or on the last sample. */
  static class Lower implements SpectralAttribute {
    @Override
    public Declaration declaration() {
      return declare("lower").withParameters(PerFrequency.AT);
    }

    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      int last = setup.sampling().count() - 1;
      return PerFrequency.plan(
              setup,
              declaration().mainOutput(),
              (plane, row, i) -> plane.amplitude(row, Math.min(last, i + 2)))
          .reaching(0, 2);
    }
  }

  static final class Lateral extends Lower {
    @Override
    public Declaration declaration() {
      return declare("lateral").withParameters(PerFrequency.AT);
    }

    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      return super.plan(setup).thenAcrossTraces(1, stacking());
    }
  }

  /** Needs phase if asked to, and reads it either way. */
  static final class Broken implements SpectralAttribute {
    private final Set<Capability> needs;

    Broken(Capability... needs) {
      this.needs = Set.of(needs);
    }

    @Override
    public Declaration declaration() {
      return declare("broken");
    }

    @Override
    public Set<Capability> needs() {
      return needs;
    }

    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      return PerFrequency.plan(setup, declaration().mainOutput(), Plane::phase);
    }
  }
}
