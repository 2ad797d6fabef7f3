package org.spectrace.wells.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Range;

/** One curve against measured depth. Depths rise, and a missing value is NaN. */
public final class Log {
  private final String name;
  private final String unit;
  private final String description;
  private final double[] depths;
  private final double[] values;

  /** Takes over the arrays, which must not change afterwards. Logs may share their depths. */
  public Log(String name, String unit, String description, double[] depths, double[] values) {
    if (depths.length != values.length) {
      throw new IllegalArgumentException("A log needs one value for each depth");
    }
    this.name = name;
    this.unit = unit;
    this.description = description;
    this.depths = depths;
    this.values = values;
  }

  /** The mnemonic. One that a file repeats is numbered, as in {@code DT:2}. */
  public String name() {
    return name;
  }

  /** The unit of the values; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** The file's words for the curve. */
  public String description() {
    return description;
  }

  /** The number of samples. */
  public int size() {
    return depths.length;
  }

  /** A sample's measured depth. */
  public double depth(int sample) {
    return depths[sample];
  }

  /** A sample's value, or NaN. */
  public double value(int sample) {
    return values[sample];
  }

  /** The value at a depth, linear between samples; NaN in a gap and beyond the ends. */
  public double at(double depth) {
    boolean inside = size() > 0 && depth >= depths[0] && depth <= depths[size() - 1];
    return inside ? Polyline.at(depths, values, depth) : Double.NaN;
  }

  /** The samples that have a value, in order. */
  public IntStream known() {
    return IntStream.range(0, size()).filter(sample -> !Double.isNaN(values[sample]));
  }

  /** The depths of the first and last values, if there is any. */
  public Optional<Range> extent() {
    int[] known = known().toArray();
    return known.length == 0
        ? Optional.empty()
        : Optional.of(new Range(depths[known[0]], depths[known[known.length - 1]]));
  }

  /** A log on the same depths, with each value changed. */
  public Log map(String newName, String newUnit, DoubleUnaryOperator change) {
    return new Log(
        newName, newUnit, description, depths, Arrays.stream(values).map(change).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Log log
        && name.equals(log.name)
        && unit.equals(log.unit)
        && description.equals(log.description)
        && Arrays.equals(depths, log.depths)
        && Arrays.equals(values, log.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, unit, size());
  }
}
