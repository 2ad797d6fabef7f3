package org.spectrace.desktop.planting;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.step.Output;

/**
 * What one output can show.
 *
 * @param quantity what was planted
 * @param scores those of the sizes that were tried, the greatest first
 */
public record Verdict(Output output, Output quantity, Domain domain, List<Score> scores) {
  /** A body that is found on fewer of its traces is not seen at all. */
  private static final double IN_PART = 0.5;

  /** The smallest size that is shown. */
  public OptionalDouble limit() {
    return scores.stream().filter(Score::shown).mapToDouble(Score::size).min();
  }

  /** The smallest size down to which every one that is shown is also measured well. */
  public OptionalDouble measuredLimit() {
    return scores.stream()
        .filter(Score::shown)
        .takeWhile(Score::measured)
        .mapToDouble(Score::size)
        .min();
  }

  /** The finding, in a sentence. */
  public String headline() {
    String planted = "planted " + quantity.title().toLowerCase(Locale.ROOT);
    Score least = scores.get(scores.size() - 1);
    double best = scores.stream().mapToDouble(Score::found).max().orElseThrow();
    if (limit().isEmpty() && best >= IN_PART) {
      return output.title()
          + " shows no "
          + planted
          + " reliably: at best, it is found on "
          + percent(best)
          + " of the traces.";
    }
    if (limit().isEmpty()) {
      return output.title()
          + " shows nothing here: no "
          + planted
          + " from "
          + text(least.size())
          + " to "
          + text(scores.get(0).size())
          + " stands out from the survey's own variation.";
    }
    double greatest = scores.stream().filter(Score::shown).findFirst().orElseThrow().size();
    String shows = output.title() + " shows a " + planted;
    String limit = text(limit().getAsDouble());
    if (!scores.get(0).shown()) {
      return shows
          + (greatest == limit().getAsDouble()
              ? " only at " + limit
              : " only from " + limit + " to " + text(greatest))
          + ".";
    }
    return shows
        + " down to "
        + limit
        + (least.shown()
            ? ", the least that was tried."
            : ", but not reliably at " + text(least.size()) + ".");
  }

  /** What else the user should know of the finding. */
  String detail() {
    if (limit().isEmpty()) {
      return "Try other settings, another output or another method, or plant a larger or stronger body.";
    }
    if (Double.isNaN(scores.get(0).error())) {
      return "It marks where the body lies, and does not measure its size.";
    }
    String within = "within " + percent(Score.TOLERANCE);
    String measured =
        measuredLimit().isPresent()
            ? "It measures the size "
                + within
                + " down to "
                + text(measuredLimit().getAsDouble())
                + "."
            : "It does not reliably measure the size " + within + ".";
    return scores.stream().anyMatch(Score::hasLookalikes)
        ? measured + " Other places give values as high, so the body may not stand out on a map."
        : measured;
  }

  String text(double value) {
    return Numbers.rounded(value, 3) + " " + quantity.unit().symbol(domain);
  }

  /** Rounded down, so that a share which fails never reads as the one that passes. */
  static String percent(double share) {
    return (int) (100 * share + 1e-9) + "%";
  }
}
