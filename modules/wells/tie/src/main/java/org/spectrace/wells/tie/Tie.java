package org.spectrace.wells.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Values;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Well;

/** A well's synthetic, matched to the seismic data. */
public final class Tie {
  /** A tie is weak if it passes chance by less than this, or explains under half of the trace. */
  private static final double CLEAR_MARGIN = 0.1;

  private static final double FAIR_CORRELATION = 0.7;

  /**
   * The rock between two anchors.
   *
   * @param top the upper anchor
   * @param base the lower anchor
   * @param before the interval velocity by the well's own times, in m/s
   * @param after the interval velocity that the anchors imply
   */
  public record Interval(CheckShot top, CheckShot base, double before, double after) {
    /** Logs and check shots are seldom further off than this share. */
    private static final double LIKELY_CHANGE = 0.1;

    /** Whether the change is more than the errors of logs explain. */
    public boolean doubtful() {
      return !(Math.abs(after / before - 1) <= LIKELY_CHANGE);
    }

    /** The velocity and its change, as in "3120 m/s (+4%)". */
    public String velocity() {
      return String.format(
          Locale.ROOT, "%.0f m/s (%+d%%)", after, Math.round(100 * (after / before - 1)));
    }
  }

  private final Well well;
  private final Match match;
  private final Uncertainty uncertainty;
  private final double chance;
  private final double ricker;
  private final TieCurves curves;
  private final ExtractedWavelet wavelet;
  private final List<String> warnings;

  Tie(
      Well well,
      Match match,
      Uncertainty uncertainty,
      double chance,
      double ricker,
      TieCurves curves,
      ExtractedWavelet wavelet,
      List<String> warnings) {
    this.well = well;
    this.match = match;
    this.uncertainty = uncertainty;
    this.chance = chance;
    this.ricker = ricker;
    this.curves = curves;
    this.wavelet = wavelet;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Ties a well. If it has anchors, they set its times and only the phase is searched.
   *
   * @param options text by the names of {@link TieOptions#ALL}
   * @throws InputException if the logs and the traces cannot be compared
   */
  public static Tie of(Well well, Volume volume, Map<String, String> options, Progress progress) {
    Values values = Values.of(TieOptions.ALL, options, DataShape.of(volume));
    return new Comparison(well, volume, values).tie(progress);
  }

  /** The well, with the tie's alignment. */
  public Well well() {
    return well;
  }

  /** The best match. */
  public Match match() {
    return match;
  }

  /** How well the shift and the phase are fixed. */
  public Uncertainty uncertainty() {
    return uncertainty;
  }

  /** The correlation that one wrong well in twenty would pass under the same search. */
  public double chance() {
    return chance;
  }

  /** Whether the correlation is above chance. */
  public boolean tied() {
    return match.correlation() > chance;
  }

  /** The peak frequency of the synthetic's wavelet, in Hz. */
  public double ricker() {
    return ricker;
  }

  /** The times that were compared. */
  public Range window() {
    return new Range(curves.window.start(), curves.window.end());
  }

  /** The wavelet that best turns the tied reflectivity into the trace. */
  public ExtractedWavelet wavelet() {
    return wavelet;
  }

  /** The measured depth that the tie puts at a time; NaN if the well never gets there. */
  public double depthAt(double time) {
    return curves.tied.depthAt(time);
  }

  /**
   * The anchors with one more, in place of any at the same depth.
   *
   * @throws InputException if time would run backward between two
   */
  public Alignment anchoredAt(CheckShot anchor) {
    List<CheckShot> anchors = new ArrayList<>(well.alignment().anchors());
    anchors.removeIf(other -> other.depth() == anchor.depth());
    if (anchors.stream()
        .anyMatch(
            other -> !((other.depth() - anchor.depth()) * (other.time() - anchor.time()) > 0))) {
      throw new InputException("An anchor cannot pass another; move or remove that one first.");
    }
    anchors.add(anchor);
    return new Alignment(0, anchors);
  }

  /** The velocities between the anchors, from the top down. */
  public List<Interval> intervals() {
    List<CheckShot> anchors = well.alignment().anchors();
    List<Interval> intervals = new ArrayList<>();
    for (int i = 1; i < anchors.size(); i++) {
      CheckShot top = anchors.get(i - 1);
      CheckShot base = anchors.get(i);
      double twoWay = 2000 * (well.subsea(base.depth()) - well.subsea(top.depth()));
      double logged = curves.own.timeAt(base.depth()) - curves.own.timeAt(top.depth());
      intervals.add(new Interval(top, base, twoWay / logged, twoWay / (base.time() - top.time())));
    }
    return intervals;
  }

  /** One sentence on whether the well ties. */
  public String verdict() {
    double correlation = match.correlation();
    boolean clear =
        correlation
            >= Math.max(FAIR_CORRELATION, Math.min(chance + CLEAR_MARGIN, (1 + chance) / 2));
    return String.format(
        Locale.ROOT,
        "%s %s: the correlation is %.2f, and chance gives %.2f.",
        well.name(),
        tied() ? (clear ? "ties" : "ties weakly") : "does not tie",
        correlation,
        chance);
  }

  /** The shift, the phase, the wavelet and the window, as a sentence. */
  public String details() {
    int anchors = well.alignment().anchors().size();
    String shift =
        anchors > 0
            ? anchors + (anchors == 1 ? " anchor" : " anchors")
            : String.format(
                Locale.ROOT,
                "Shift %+.1f ± %.1f ms",
                Math.rint(10 * match.shift()) / 10 + 0.0,
                uncertainty.shift());
    String doubt =
        uncertainty.phase() == 0 ? "° (held)" : " ± " + (int) Math.ceil(uncertainty.phase()) + "°";
    return String.format(
        Locale.ROOT,
        "%s, phase %+d%s, %s Hz Ricker, window %s.",
        shift,
        Math.round(match.phase()),
        doubt,
        Numbers.brief(ricker),
        TieWindow.words(window()));
  }

  /** What the user should know, a sentence each. */
  public List<String> warnings() {
    Stream<String> stretched =
        intervals().stream()
            .filter(Interval::doubtful)
            .map(
                interval ->
                    "The anchors imply "
                        + interval.velocity()
                        + " from "
                        + TieWindow.words(new Range(interval.top().time(), interval.base().time()))
                        + ", which is more change than errors of logs explain.");
    return Stream.concat(warnings.stream(), stretched).toList();
  }

  TieCurves curves() {
    return curves;
  }
}
