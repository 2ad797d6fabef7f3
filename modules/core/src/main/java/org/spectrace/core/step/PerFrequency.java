package org.spectrace.core.step;

import java.util.Arrays;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.signal.Floats;

/** The common shape of attributes that give one output for each frequency. */
public final class PerFrequency {
  /** The frequencies to give; without it, each of the transform's. */
  public static final Parameter<Series> AT =
      Parameter.series("at", "At", 0, 1e9)
          .in(Unit.FREQUENCY)
          .help("The frequencies to give, one output each; without it, all of the transform's.");

  /** An attribute's value at one point of the plane. */
  @FunctionalInterface
  public interface Formula {
    /** The value at a row and sample. */
    double at(Plane plane, int row, int sample);
  }

  private PerFrequency() {}

  /** A plan that evaluates the formula at the frequencies in {@link #AT}. */
  public static SpectralPlan plan(SpectralSetup setup, Output output, Formula formula) {
    double[] frequencies = setup.find(AT).map(Series::values).orElseGet(setup::frequencies);
    Domain domain = setup.sampling().domain();
    SpectralWorker worker =
        (plane, span, outputs) -> {
          for (int row = 0; row < outputs.length; row++) {
            float[] values = outputs[row];
            for (int sample = span.from(); sample < span.to(); sample++) {
              values[sample] = Floats.saturated(formula.at(plane, row, sample));
            }
          }
        };
    return SpectralPlan.of(frequencies, () -> worker)
        .withOutputs(Arrays.stream(frequencies).mapToObj(f -> output.at(f, domain)).toList());
  }
}
