package org.spectrace.core.step;

import java.util.Arrays;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Span;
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

  /** An attribute's values along one row of the plane. All threads share it. */
  @FunctionalInterface
  public interface RowFormula {
    /** Sets a span of the values, which are indexed from the top of the trace. */
    void along(Plane plane, int row, Span span, float[] values);
  }

  private PerFrequency() {}

  /** A plan that evaluates the formula at the frequencies in {@link #AT}. */
  public static SpectralPlan plan(SpectralSetup setup, Output output, Formula formula) {
    return planByRow(
        setup,
        output,
        (plane, row, span, values) -> {
          for (int sample = span.from(); sample < span.to(); sample++) {
            values[sample] = Floats.saturated(formula.at(plane, row, sample));
          }
        });
  }

  /** As {@link #plan}, for a formula that is faster on many samples at once. */
  public static SpectralPlan planByRow(SpectralSetup setup, Output output, RowFormula formula) {
    double[] frequencies = setup.find(AT).map(Series::values).orElseGet(setup::frequencies);
    Domain domain = setup.sampling().domain();
    SpectralWorker worker =
        (plane, span, outputs) -> {
          for (int row = 0; row < outputs.length; row++) {
            formula.along(plane, row, span, outputs[row]);
          }
        };
    return SpectralPlan.of(frequencies, () -> worker)
        .withOutputs(Arrays.stream(frequencies).mapToObj(f -> output.at(f, domain)).toList());
  }
}
