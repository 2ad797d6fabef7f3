package org.spectrace.core.plant;

import java.util.List;
import org.openide.util.Lookup;
import org.spectrace.core.model.Span;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;

/**
 * Something of known size that is added along a horizon, registered with {@code @ServiceProvider}.
 */
public interface Body {
  /** Where it lies. Every body declares this, so that a test can try several places. */
  Parameter<Double> POSITION =
      Parameter.decimal("position", "Position", 0, 1)
          .byDefault(0.5)
          .help("Where it lies across the horizon, from 0 at one edge to 1 at the other.");

  /** A body laid out on one horizon. Any number of threads may use it at once. */
  interface Plan {
    /** The true size on a trace that has a pick: 0 outside the body. */
    double size(int trace);

    /**
     * Sets a span of a trace on which the size is above 0.
     *
     * @param original the whole trace as it was
     */
    void apply(int trace, float[] original, Span span, float[] planted);

    /** A sentence on what was planted, with the values that were taken from the data. */
    String description();
  }

  /** The installed bodies, the usual one first. */
  static List<Body> installed() {
    return List.copyOf(Lookup.getDefault().lookupAll(Body.class));
  }

  /** Its id, title and parameters. Its category is that of the steps which look for such a body. */
  Declaration declaration();

  /** The parameter that sets the greatest size. It has a default, and names the true values. */
  Parameter<Double> size();

  /**
   * Lays the body out.
   *
   * @throws org.spectrace.core.model.InputException if the options do not suit the data
   */
  Plan plan(Site site);
}
