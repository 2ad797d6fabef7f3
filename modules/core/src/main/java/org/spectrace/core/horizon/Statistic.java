package org.spectrace.core.horizon;

import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Output;

/** How the samples of an interval become one value. */
public enum Statistic {
  /** Their mean. Angles are averaged as directions. */
  MEAN("Mean"),
  /** The root of their mean square. */
  RMS("RMS"),
  /** The greatest of them. */
  MAX("Maximum");

  private final String title;

  Statistic(String title) {
    this.title = title;
  }

  /** What the statistic of an output is. It keeps the output's name. */
  Output of(Output output) {
    Output.Scale scale = output.scale();
    boolean signless = this == RMS && (scale == Output.Scale.SIGNED || scale == Output.Scale.ANGLE);
    boolean fractional = this != MAX && scale == Output.Scale.CLASSES;
    return signless || fractional
        ? new Output(
            output.name(),
            title + " " + output.title(),
            output.unit(),
            Output.Scale.MAGNITUDE,
            List.of())
        : output.renamed(output.name(), title + " " + output.title());
  }

  /**
   * The statistic of a span with at least one sample. A level's zeros mean no signal, and are left
   * out.
   */
  double of(float[] values, Span span, Output.Scale scale) {
    if (this == MEAN && scale == Output.Scale.ANGLE) {
      return meanDirection(values, span);
    }
    double sum = 0;
    double greatest = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (int i = span.from(); i < span.to(); i++) {
      double value = values[i];
      if (value != 0 || scale != Output.Scale.LEVEL) {
        sum += this == RMS ? value * value : value;
        greatest = Math.max(greatest, value);
        count++;
      }
    }
    if (count == 0) {
      return 0;
    }
    return switch (this) {
      case MEAN -> sum / count;
      case RMS -> Math.sqrt(sum / count);
      case MAX -> greatest;
    };
  }

  private static double meanDirection(float[] degrees, Span span) {
    double x = 0;
    double y = 0;
    for (int i = span.from(); i < span.to(); i++) {
      x += Math.cos(Math.toRadians(degrees[i]));
      y += Math.sin(Math.toRadians(degrees[i]));
    }
    return Math.toDegrees(Math.atan2(y, x));
  }
}
