package org.spectrace.batch.command;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;

/** A seed as it is typed: {@code INLINE,CROSSLINE,MS}, or on a line {@code NUMBER,MS}. */
record SeedOption(String text) {
  static final String NAME = "--seed";

  Seed on(Geometry geometry) {
    double[] numbers =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(part -> Numbers.parse(part.strip()).orElse(Double.NaN))
            .toArray();
    boolean line = geometry instanceof LineGeometry;
    int last = numbers.length - 1;
    if (!(last == 2 || (line && last == 1))
        || !Double.isFinite(numbers[last])
        || Arrays.stream(numbers, 0, last).anyMatch(number -> number != Math.rint(number))) {
      throw new InputException(
          NAME
              + " takes INLINE,CROSSLINE,MS"
              + (line ? " or NUMBER,MS" : "")
              + ", not '"
              + text
              + "'.");
    }
    IntPredicate named =
        (last == 1 && geometry instanceof LineGeometry along)
            ? trace -> along.number(trace) == numbers[0]
            : trace ->
                geometry.inline(trace) == numbers[0] && geometry.crossline(trace) == numbers[1];
    return new Seed(
        traces(geometry).filter(named).findFirst().orElseThrow(() -> noTrace(geometry, numbers)),
        numbers[last]);
  }

  private InputException noTrace(Geometry geometry, double[] numbers) {
    String missing = NAME + " " + text + " is on no trace; ";
    if (numbers.length == 2 && geometry instanceof LineGeometry line) {
      return new InputException(
          missing + "the line's numbers are " + extent(geometry, line::number) + ".");
    }
    int nearest =
        traces(geometry)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    trace ->
                        Math.hypot(
                            geometry.inline(trace) - numbers[0],
                            geometry.crossline(trace) - numbers[1])))
            .orElseThrow();
    return new InputException(
        missing
            + "the data has inline "
            + extent(geometry, geometry::inline)
            + " and crossline "
            + extent(geometry, geometry::crossline)
            + ", and the nearest trace is "
            + geometry.inline(nearest)
            + ","
            + geometry.crossline(nearest)
            + ".");
  }

  private static String extent(Geometry geometry, IntUnaryOperator number) {
    var all = traces(geometry).map(number).summaryStatistics();
    return all.getMin() + (all.getMin() == all.getMax() ? "" : " to " + all.getMax());
  }

  private static IntStream traces(Geometry geometry) {
    return IntStream.range(0, geometry.traceCount());
  }
}
