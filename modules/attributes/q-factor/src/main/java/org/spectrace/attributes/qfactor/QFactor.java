package org.spectrace.attributes.qfactor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Gap;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.SpectralWorker;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** Q from the two spectra half a gap above and below each sample, with the quality of the fit. */
@ServiceProvider(service = Step.class)
public final class QFactor implements SpectralAttribute {
  static final Parameter<Range> BAND =
      Parameter.range("band", "Band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> new Range(data.frequency(15), data.frequency(55)))
          .help(
              "The frequencies to fit, as FROM:TO. Both spectra should be above the noise there.");

  static final Parameter<Double> GAP =
      Parameter.decimal("gap", "Gap", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(200))
          .help(
              "The distance between the two spectra, which lie half of it above and below the sample. Between two horizons they lie on those.");

  static final Parameter<QEstimator.Method> METHOD =
      Parameter.choice("method", "Method", QEstimator.Method.class)
          .byDefault(QEstimator.Method.RATIO)
          .help("The slope of the logarithm of the spectral ratio, or the shift of the centroid.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "q-factor",
              "Q Factor",
              "The quality factor between the spectra above and below a sample, and how well it fits.")
          .inCategory("Gas")
          .withParameters(BAND, GAP, METHOD)
          .withOutput(Unit.NONE, Output.Scale.LEVEL)
          .withConfidence(Confidence.fit("q-factor-fit", 0.4, 0.8))
          .withOutput("fit", "Q Factor Fit", Unit.NONE, Output.Scale.MAGNITUDE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    double[] frequencies =
        Arrays.stream(setup.frequenciesIn(BAND)).filter(frequency -> frequency > 0).toArray();
    if (frequencies.length < QEstimator.FEWEST_FREQUENCIES) {
      throw new InputException(
          "q-factor "
              + BAND
              + " "
              + setup.get(BAND)
              + " holds fewer than "
              + QEstimator.FEWEST_FREQUENCIES
              + " of the transform's frequencies; widen it or change "
              + Transform.FREQUENCIES
              + ".");
    }
    double[] blur =
        Arrays.stream(frequencies)
            .map(frequency -> setup.resolution(frequency).frequency())
            .toArray();
    Sampling sampling = setup.sampling();
    QEstimator.Method method = setup.get(METHOD);
    Supplier<QEstimator> estimators = () -> new QEstimator(frequencies, blur, method);
    IntFunction<Surroundings> forGap =
        apart -> Surroundings.of(frequencies[0], setup.resolution(frequencies[0]), apart, sampling);
    Optional<Layer> layer = setup.layer();
    if (layer.isPresent()) {
      int apart = OnHorizons.reach(layer.get(), sampling);
      Surroundings surroundings = forGap.apply(apart);
      int reach = apart + surroundings.reach();
      return SpectralPlan.of(
              frequencies,
              () -> new OnHorizons(estimators.get(), surroundings, layer.get(), sampling))
          .reaching(reach, reach);
    }
    Gap gap = Gap.of("q-factor " + GAP, setup.get(GAP), sampling);
    if (gap.samples() >= sampling.count()) {
      setup.warn(
          "q-factor " + GAP + " is longer than the traces, so every value is 0; shorten it.");
    }
    Surroundings surroundings = forGap.apply(gap.samples());
    double travelTime = gap.samples() * sampling.interval();
    return SpectralPlan.of(
            frequencies, () -> new AcrossGap(estimators.get(), surroundings, gap, travelTime))
        .reaching(gap.above() + surroundings.reach(), gap.below() + surroundings.reach());
  }

  private record AcrossGap(
      QEstimator estimator, Surroundings surroundings, Gap gap, double travelTime)
      implements SpectralWorker {
    @Override
    public void compute(Plane plane, Span span, float[][] outputs) {
      Span held = plane.span();
      for (int sample = span.from(); sample < span.to(); sample++) {
        int above = sample - gap.above();
        int below = sample + gap.below();
        if (above < held.from() || below >= held.to()) {
          outputs[0][sample] = 0;
          outputs[1][sample] = 0;
        } else {
          estimator.estimate(plane, surroundings, above, below, travelTime);
          outputs[0][sample] = (float) estimator.q();
          outputs[1][sample] = (float) estimator.fit();
        }
      }
    }
  }
}
