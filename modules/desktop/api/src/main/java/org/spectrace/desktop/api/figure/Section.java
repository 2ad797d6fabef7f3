package org.spectrace.desktop.api.figure;

import java.util.Arrays;
import org.spectrace.core.model.Domain;
import org.spectrace.core.step.Output;

/** Values on a grid with two rulers: a seismic section, a time-frequency panel or a map. */
public final class Section {
  private final String title;
  private final Output output;
  private final Domain domain;
  private final Ruler across;
  private final Ruler down;
  private final float[][] values;
  private final Quantiles quantiles;

  private Section(
      String title,
      Output output,
      Domain domain,
      Ruler across,
      Ruler down,
      float[][] values,
      Quantiles quantiles) {
    this.title = title;
    this.output = output;
    this.domain = domain;
    this.across = across;
    this.down = down;
    this.values = values;
    this.quantiles = quantiles;
  }

  /**
   * A section under its output's title. This scans the values, so call it off the event thread.
   *
   * @param values {@code [column][sample]}, NaN where there is none; not copied, and not to change
   */
  public static Section of(
      Output output, Domain domain, Ruler across, Ruler down, float[][] values) {
    if (values.length != across.count()
        || Arrays.stream(values).anyMatch(column -> column.length != down.count())) {
      throw new IllegalArgumentException("The values do not fit the rulers");
    }
    Quantiles quantiles = new Quantiles(values, output.scale() == Output.Scale.SIGNED);
    return new Section(output.title(), output, domain, across, down, values, quantiles);
  }

  /** This section under another heading. */
  public Section titled(String heading) {
    return new Section(heading, output, domain, across, down, values, quantiles);
  }

  /** The heading. */
  public String title() {
    return title;
  }

  /** What the values are. */
  public Output output() {
    return output;
  }

  /** The numbers of the columns. */
  public Ruler across() {
    return across;
  }

  /** The numbers of the samples. */
  public Ruler down() {
    return down;
  }

  /** A value, or NaN where there is none. */
  public float value(int column, int sample) {
    return values[column][sample];
  }

  /** A place and its value, as a readout shows them. */
  public String describe(int column, int sample) {
    return String.join(
        "  ·  ", across.describe(column), down.describe(sample), describe(value(column, sample)));
  }

  private String describe(float value) {
    if (Float.isNaN(value)) {
      return "no data";
    }
    if (value >= 0 && value < output.classes().size()) {
      return output.classes().get((int) value);
    }
    return (Ticks.label(value, 5) + " " + output.unit().symbol(domain)).strip();
  }

  String valueLabel() {
    return output.unit().label(output.title(), domain);
  }

  Quantiles quantiles() {
    return quantiles;
  }
}
