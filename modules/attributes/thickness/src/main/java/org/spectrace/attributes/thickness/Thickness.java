package org.spectrace.attributes.thickness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;
import org.spectrace.core.wavelet.WaveletSource;

/** The thickness and strengths of the two interfaces that best fit the trace about each sample. */
@ServiceProvider(service = Step.class)
public final class Thickness implements TraceAttribute {
  static final String ID = "thickness";

  static final Parameter<Double> THICKEST =
      Parameter.decimal("thickest", "Thickest bed", 1e-3, 1e5)
          .in(Unit.TIME)
          .help("The greatest thickness tried; without it, 1.25 periods of the wavelet.");
  static final Parameter<Double> VELOCITY =
      Parameter.decimal("velocity", "Velocity", 10, 20_000)
          .in(Unit.of("m/s"))
          .help("The bed's interval velocity; with it, the thickness is also given in metres.");
  static final Parameter<Integer> MIX =
      Parameter.whole("mix", "Mix", 0, 5)
          .byDefault(0)
          .help("Neighbours on each side to average with a trace first, for flat beds in noise.");
  static final Parameter<Double> TOLERANCE =
      Parameter.decimal("tolerance", "Tolerance", 0.1, 99)
          .in(Unit.of("%"))
          .byDefault(25.0)
          .help("A bed is sure if its uncertainty is within this share of its thickness.");
  static final Parameter<Double> MAX_MISFIT =
      Parameter.decimal("max-misfit", "Most misfit", 0.001, 1)
          .byDefault(0.6)
          .help("A fit that leaves more than this share of the energy about it is no bed.");
  static final Parameter<Boolean> SURE_ONLY =
      Parameter.flag("sure-only", "Sure only").help("Give a thickness of 0 where it is unsure.");

  private static final Confidence BY_VERDICT =
      Confidence.verdict(ID + "-verdict", Verdict.SURE.number);

  private static final Declaration DECLARATION =
      Declaration.of(ID, "Thickness", "A bed's thickness, even below tuning, and how sure that is.")
          .inCategory("Thin beds")
          .withParameters(
              WaveletSource.RICKER,
              WaveletSource.FILE,
              WaveletSource.TIMES,
              THICKEST,
              VELOCITY,
              MIX,
              TOLERANCE,
              MAX_MISFIT,
              SURE_ONLY)
          .withOutput(Unit.TIME, Output.Scale.LEVEL)
          .withConfidence(BY_VERDICT)
          .withOutput("verdict", "Verdict", Unit.NONE, Output.Scale.CLASSES)
          .withOutput("uncertainty", "Uncertainty", Unit.TIME, Output.Scale.LEVEL)
          .withOutput("misfit", "Misfit", Unit.NONE, Output.Scale.LEVEL)
          .withOutput("top", "Top Strength", Unit.NONE, Output.Scale.SIGNED)
          .withConfidence(BY_VERDICT)
          .withOutput("base", "Base Strength", Unit.NONE, Output.Scale.SIGNED)
          .withConfidence(BY_VERDICT);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    Gauge gauge = Gauge.of(setup);
    boolean sureOnly = setup.get(SURE_ONLY);
    List<Output> outputs = new ArrayList<>(DECLARATION.outputs());
    outputs.set(0, outputs.get(0).renamed(ID, "Thickness, " + gauge.model().wavelet().name()));
    outputs.set(
        1,
        outputs
            .get(1)
            .withClasses(Arrays.stream(Verdict.values()).map(verdict -> verdict.title).toList()));
    gauge
        .velocity()
        .map(velocity -> "Thickness at " + Numbers.brief(velocity) + " m/s")
        .ifPresent(
            title ->
                outputs.add(
                    new Output(
                        ID + "-metres", title, Unit.of("m"), Output.Scale.LEVEL, List.of())));
    return TracePlan.of(gauge.reach(), () -> worker(gauge, sureOnly)).withOutputs(outputs);
  }

  private static TraceWorker worker(Gauge gauge, boolean sureOnly) {
    BedSearch search = new BedSearch(gauge.model());
    float[] mixed = new float[gauge.sampling().count()];
    double interval = gauge.sampling().interval();
    return (input, span, outputs) ->
        search.find(
            gauge.trace(input, span, mixed),
            span,
            (fit, sample) -> {
              Verdict verdict = gauge.verdict(fit);
              Bed bed = verdict == Verdict.NO_BED ? Bed.NONE : fit;
              double thickness = sureOnly && verdict != Verdict.SURE ? 0 : bed.thickness();
              outputs[0][sample] = (float) (thickness * interval);
              outputs[1][sample] = verdict.number;
              outputs[2][sample] = (float) (bed.uncertainty() * interval);
              outputs[3][sample] = (float) fit.misfit();
              outputs[4][sample] = Floats.saturated(bed.topStrength());
              outputs[5][sample] = Floats.saturated(bed.baseStrength());
              if (gauge.velocity().isPresent()) {
                outputs[6][sample] = (float) gauge.metres(thickness);
              }
            });
  }
}
