package org.spectrace.formats.horizons;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;

/** The ranges of a file's values. */
final class Ranges {
  private Ranges() {}

  /** The range of the values that are not NaN or null. */
  static Optional<Range> of(DoubleStream values) {
    var all = values.filter(value -> Math.abs(value) < ZValues.HUGE).summaryStatistics();
    return all.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(all.getMin(), all.getMax()));
  }

  static String span(Range range) {
    return range.from() == range.to()
        ? Numbers.rounded(range.from(), 8)
        : Numbers.rounded(range.from(), 8) + " to " + Numbers.rounded(range.to(), 8);
  }
}
