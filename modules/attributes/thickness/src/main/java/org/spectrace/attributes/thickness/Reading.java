package org.spectrace.attributes.thickness;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

/**
 * The fit at one sample of one trace, as the viewer tells it.
 *
 * @param trace the whole trace, as it was fitted
 * @param tuning the wavelet's tuning thickness, in samples
 */
record Reading(Gauge gauge, IntToDoubleFunction trace, int sample, Bed bed, double tuning) {
  /** Reads the traces of one volume, under options that are settled once. */
  static final class Source {
    private final Analysis analysis;
    private final Gauge gauge;
    private final double tuning;

    /** The step {@code call} after some others, of which only the filters bear on it. */
    Source(Volume volume, Chain before, StepCall call) {
      Steps steps = Steps.installed();
      Probe probe = new Probe();
      Chain filters =
          new Chain(
              before.calls().stream()
                  .filter(other -> steps.get(other.id()) instanceof Filter)
                  .toList());
      analysis =
          Analysis.plan(
              volume, filters.then(new StepCall(probe.id(), call.options())), steps.and(probe));
      gauge = Objects.requireNonNull(probe.settled);
      tuning = TuningCurve.tuningThickness(gauge.model().wavelet());
    }

    Reading at(int trace, int sample, Progress progress) {
      Request request = Request.of(new int[] {trace}, gauge.sampling().all());
      float[] samples = analysis.compute(request, Execution.allCores(progress))[0][0];
      Bed[] found = {Bed.NONE};
      new BedSearch(gauge.model())
          .find(samples, new Span(sample, sample + 1), (bed, at) -> found[0] = bed);
      return new Reading(gauge, i -> samples[i], sample, found[0], tuning);
    }
  }

  /**
   * Stands in for {@link Thickness} to learn its wavelet, and gives the traces that it would fit.
   */
  static final class Probe implements TraceAttribute {
    private @Nullable Gauge settled;

    @Override
    public Declaration declaration() {
      return Declaration.of("thickness-input", "Thickness", "The trace that is fitted.")
          .withParameters(new Thickness().parameters().toArray(Parameter<?>[]::new))
          .withOutput(Unit.NONE, Output.Scale.SIGNED);
    }

    @Override
    public TracePlan plan(Setup setup) {
      Gauge gauge = Gauge.of(setup);
      settled = gauge;
      return TracePlan.of(
          gauge.reach(),
          () ->
              (input, span, outputs) -> {
                float[] trace = gauge.trace(input, span, new float[gauge.sampling().count()]);
                System.arraycopy(trace, span.from(), outputs[0], span.from(), span.length());
              });
    }
  }

  Verdict verdict() {
    return gauge.verdict(bed);
  }

  /** What was found, in a sentence or two. */
  String summary() {
    double grain = Math.pow(10, Math.floor(Math.log10(gauge.sampling().interval())) - 1);
    String where =
        Numbers.brief(grain * Math.rint(gauge.sampling().timeAt(bed.top()) / grain)) + unit();
    String misfit = " Misfit " + Numbers.rounded(Math.rint(1000 * bed.misfit()) / 1000, 2) + ".";
    String top = Numbers.rounded(bed.topStrength(), 3);
    return switch (verdict()) {
      case NO_BED -> "No bed fits here." + (bed.misfit() > 0 ? misfit : "");
      case ONE_INTERFACE ->
          "One interface of strength "
              + top
              + " at "
              + where
              + "; a second does not stand out from the noise."
              + misfit;
      case SURE, UNSURE ->
          verdict().title
              + ": "
              + length(bed.thickness(), 3)
              + " ± "
              + length(bed.uncertainty(), 2)
              + unit()
              + (gauge.velocity().isPresent()
                  ? " (" + Numbers.rounded(gauge.metres(bed.thickness()), 3) + " m)"
                  : "")
              + " thick, from "
              + where
              + ". Top "
              + top
              + ", base "
              + Numbers.rounded(bed.baseStrength(), 3)
              + "."
              + misfit
              + (bed.bounded() ? "" : " It reaches the thickest bed tried, or the trace's end.");
    };
  }

  /** The tuning thickness, with its unit. */
  String tuningText() {
    return length(tuning, 2) + unit();
  }

  private String length(double samples, int digits) {
    return Numbers.rounded(samples * gauge.sampling().interval(), digits);
  }

  private String unit() {
    return " " + Unit.TIME.symbol(gauge.sampling().domain());
  }
}
