package org.spectrace.bodies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/**
 * A body's interval velocity, in m/s.
 *
 * @param best the most likely value
 * @param range the values that it may have
 */
public record Velocity(double best, Range range) {
  /** The option for the most likely value. */
  public static final Parameter<Double> BEST =
      Parameter.decimal("velocity", "Velocity", 100, 10_000)
          .in(Unit.of("m/s"))
          .help("The body's interval velocity, which turns its two-way thickness into metres.");

  /** The option for the range. */
  public static final Parameter<Range> RANGE =
      Parameter.range("velocity-range", "Velocity range", 100, 10_000)
          .in(Unit.of("m/s"))
          .help("The least and the greatest likely velocity, such as 2200:2600.");

  /**
   * From the text of the two options, by name. A range alone gives its middle as the best value.
   *
   * @throws InputException if one is not valid, or the range does not hold the velocity
   */
  public static Optional<Velocity> of(Map<String, String> options) {
    Values values = Values.of(List.of(BEST, RANGE), options);
    Optional<Range> range = values.find(RANGE);
    Optional<Double> best =
        values.find(BEST).or(() -> range.map(ends -> (ends.from() + ends.to()) / 2));
    if (best.isPresent() && range.filter(ends -> !ends.contains(best.get())).isPresent()) {
      throw new InputException(BEST + " lies outside " + RANGE + "; correct one of them.");
    }
    return best.map(value -> new Velocity(value, range.orElse(new Range(value, value))));
  }
}
