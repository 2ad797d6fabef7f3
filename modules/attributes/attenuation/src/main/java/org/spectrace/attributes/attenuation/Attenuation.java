package org.spectrace.attributes.attenuation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Gap;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

/** 10 log₁₀ of high-band over low-band energy above a sample, less the same below it. */
@ServiceProvider(service = Step.class)
public final class Attenuation implements SpectralAttribute {
  static final Parameter<Range> LOW =
      Parameter.range("low", "Low band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> new Range(data.frequency(15), data.frequency(25)))
          .help("The band that absorption spares, as FROM:TO.");

  static final Parameter<Range> HIGH =
      Parameter.range("high", "High band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> new Range(data.frequency(40), data.frequency(60)))
          .help("The band that absorption weakens, as FROM:TO. Keep it above the noise.");

  static final Parameter<Double> GAP =
      Parameter.decimal("gap", "Gap", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(200))
          .help(
              "The energy is averaged around two times, half of this above and below the sample.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "attenuation",
              "Attenuation",
              "The loss of high frequencies, relative to low, from above a sample to below it.")
          .inCategory("Gas")
          .withParameters(LOW, HIGH, GAP)
          .withOutput(Unit.DECIBELS, Output.Scale.SIGNED)
          .withConfidence(Confidence.NONZERO);

  /** The standard deviation of each average, over the gap: the two then barely overlap. */
  private static final double AVERAGING = 1.0 / 6;

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    if (setup.get(LOW).to() >= setup.get(HIGH).from()) {
      throw new InputException(
          "attenuation "
              + LOW
              + " "
              + setup.get(LOW)
              + " must end below "
              + HIGH
              + " "
              + setup.get(HIGH)
              + "; move one of them.");
    }
    double[] low = setup.frequenciesIn(LOW);
    double[] high = setup.frequenciesIn(HIGH);
    Gap gap = Gap.of("attenuation " + GAP, setup.get(GAP), setup.sampling());
    double lowBlur = blur(setup, low);
    double highBlur = blur(setup, high);
    // Both bands get the same blur in all, or a lone event would seem to change colour with time.
    double variance = Math.pow(AVERAGING * gap.samples(), 2) + Math.max(lowBlur, highBlur);
    int samples = setup.sampling().count();
    BandEnergy lowBand = new BandEnergy(0, low.length, variance - lowBlur, samples);
    BandEnergy highBand = new BandEnergy(low.length, high.length, variance - highBlur, samples);
    int reach = Math.max(lowBand.reach(), highBand.reach());
    return SpectralPlan.of(
            DoubleStream.concat(Arrays.stream(low), Arrays.stream(high)).toArray(),
            () -> new LossWorker(lowBand.newWorker(), highBand.newWorker(), gap))
        .reaching(gap.above() + reach, gap.below() + reach);
  }

  /** The variance, in samples², of the energy that the transform makes of a spike in a band. */
  private static double blur(SpectralSetup setup, double[] band) {
    double sigma = setup.resolution(band[band.length / 2]).time() / setup.sampling().interval();
    return sigma * sigma / 2;
  }
}
