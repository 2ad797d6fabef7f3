package org.spectrace.attributes.spectralshape;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;

/** Describes the spectrum as a distribution of energy over frequency. */
@ServiceProvider(service = Step.class)
public final class SpectralShape implements SpectralAttribute {
  private static final Parameter<Range> BAND =
      Parameter.range("band", "Band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .help("Describe only FROM:TO; without it, all of the transform's frequencies.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "spectral-shape",
              "Spectral Shape",
              "The spectrum's mean frequency, and its median, bandwidth, slope, skewness and kurtosis.")
          .inCategory("Spectrum")
          .withParameters(BAND)
          .withOutput(Unit.FREQUENCY, Output.Scale.LEVEL)
          .withOutput("median", "Median Frequency", Unit.FREQUENCY, Output.Scale.LEVEL)
          .withOutput("bandwidth", "Bandwidth", Unit.FREQUENCY, Output.Scale.LEVEL)
          .withOutput(
              "slope", "Spectral Slope", new Unit("dB/Hz", "dB per cycle/km"), Output.Scale.SIGNED)
          .withConfidence(Confidence.NONZERO)
          .withOutput("skewness", "Skewness", Unit.NONE, Output.Scale.SIGNED)
          .withConfidence(Confidence.NONZERO)
          .withOutput("kurtosis", "Kurtosis", Unit.NONE, Output.Scale.LEVEL);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    double[] frequencies = setup.frequenciesIn(BAND);
    if (frequencies.length < 2) {
      throw new InputException(
          "spectral-shape needs at least 2 frequencies; widen "
              + BAND
              + " or "
              + Transform.FREQUENCIES
              + ".");
    }
    List<Output> outputs = new ArrayList<>(DECLARATION.outputs());
    outputs.set(0, outputs.get(0).renamed(id(), "Mean Frequency"));
    return SpectralPlan.of(frequencies, () -> new ShapeWorker(frequencies)).withOutputs(outputs);
  }
}
