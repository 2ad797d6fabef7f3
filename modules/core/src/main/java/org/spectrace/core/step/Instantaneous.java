package org.spectrace.core.step;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.AnalyticTrace;
import org.spectrace.core.signal.Silence;

/** Plans an attribute of the {@link AnalyticTrace}, which is 0 in every {@link Silence}. */
public final class Instantaneous {
  /**
   * The quiet level for angles, which are as vivid on rounding error as on signal: a little above
   * the rounding of single-precision processing.
   */
  public static final double ROUNDING = 1e-6;

  /** The attribute on one live stretch of a trace. All threads share it. */
  @FunctionalInterface
  public interface Formula {
    /** Sets the values in the stretch from the real and imaginary parts of the analytic trace. */
    void apply(float[] real, float[] imaginary, Span stretch, float[] values);
  }

  private Instantaneous() {}

  /**
   * A plan with one output.
   *
   * @param quiet the share of a trace's peak up to which its samples count as no signal
   */
  public static TracePlan plan(Setup setup, double quiet, Formula formula) {
    int count = setup.sampling().count();
    AnalyticTrace analytic = new AnalyticTrace(count);
    return TracePlan.of(
        Reach.WHOLE_TRACE,
        () -> {
          AnalyticTrace.Worker hilbert = analytic.newWorker();
          float[] quadrature = new float[count];
          float[] values = new float[count];
          return (input, span, outputs) -> {
            float[] trace = input.trace();
            hilbert.quadrature(trace, quadrature);
            Arrays.fill(values, 0);
            for (Span stretch : Silence.liveStretches(trace, count, quiet)) {
              formula.apply(trace, quadrature, stretch, values);
            }
            System.arraycopy(values, span.from(), outputs[0], span.from(), span.length());
          };
        });
  }
}
