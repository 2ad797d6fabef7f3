package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Objects;

/** A named line across a section, such as a horizon. */
public final class Curve implements Mark {
  private final String name;
  private final double[] samples;
  private final Color colour;

  /**
   * A curve.
   *
   * @param name written beside it, unless empty
   * @param samples a fractional sample for each column, NaN for a gap
   */
  public Curve(String name, double[] samples, Color colour) {
    this.name = name;
    this.samples = samples.clone();
    this.colour = colour;
  }

  /** A bright colour for the curve at an index, which stands out on seismic data. */
  public static Color colour(int index) {
    int[] colours = {0x00C853, 0xFFD600, 0xE040FB, 0x00E5FF, 0xFF9100, 0xAEEA00, 0xFF80AB};
    return new Color(colours[Math.floorMod(index, colours.length)]);
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The colour. */
  public Color colour() {
    return colour;
  }

  /** The fractional sample in a column; NaN in a gap or beyond the ends. */
  public double sampleAt(int column) {
    return column >= 0 && column < samples.length ? samples[column] : Double.NaN;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Curve curve
        && name.equals(curve.name)
        && colour.equals(curve.colour)
        && Arrays.equals(samples, curve.samples);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, colour, Arrays.hashCode(samples));
  }
}
