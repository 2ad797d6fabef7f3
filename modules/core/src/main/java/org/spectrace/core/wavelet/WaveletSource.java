package org.spectrace.core.wavelet;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Setup;

/** The options that choose a wavelet, and the wavelet that they give. */
public final class WaveletSource {
  private static final int SURVEY_TRACES = 200;

  /** A Ricker wavelet. */
  public static final Parameter<Double> RICKER =
      Parameter.decimal("ricker", "Ricker", 1e-3, 1e9)
          .in(Unit.FREQUENCY)
          .help(
              "Peak frequency of a Ricker wavelet; without it or a file, the wavelet is estimated from the data.");

  /** A wavelet in a file. */
  public static final Parameter<Path> FILE =
      Parameter.file("wavelet", "Wavelet file")
          .help("Text with a time and an amplitude on each line; time 0 is the interface.");

  /** Where the wavelet is estimated, if neither is given. */
  public static final Parameter<Range> TIMES =
      Parameter.range("estimate-from", "Estimate from", -1e6, 1e6)
          .in(Unit.TIME)
          .help("The times from which the wavelet is estimated; without it, the whole trace.");

  /**
   * What the options give.
   *
   * @param wavelet the wavelet
   * @param trusted whether there is no known reason to doubt it
   */
  public record Choice(Wavelet wavelet, boolean trusted) {}

  private WaveletSource() {}

  /**
   * The wavelet of a step that declares all three options.
   *
   * @throws InputException if they clash, or the wavelet does not suit the sampling
   */
  public static Choice of(String stepId, Setup setup) {
    List<Parameter<?>> given =
        Stream.<Parameter<?>>of(RICKER, FILE, TIMES)
            .filter(option -> setup.find(option).isPresent())
            .toList();
    if (given.size() > 1) {
      throw new InputException(
          stepId
              + " "
              + given.get(0)
              + " and "
              + given.get(1)
              + " both choose the wavelet; give one.");
    }
    return setup
        .find(RICKER)
        .map(peak -> ricker(stepId, peak, setup.sampling()))
        .or(() -> setup.find(FILE).map(file -> read(file, setup)))
        .map(wavelet -> new Choice(wavelet, true))
        .orElseGet(() -> estimated(stepId, setup));
  }

  private static Wavelet ricker(String stepId, double peak, Sampling sampling) {
    double period = 2 * sampling.nyquist() / peak;
    if (!suits(period)) {
      throw new InputException(
          stepId + " " + RICKER + " does not suit this sampling; give " + band(sampling) + ".");
    }
    return Wavelet.ricker(Unit.FREQUENCY.format(peak, sampling.domain()) + " Ricker", period);
  }

  private static Wavelet read(Path file, Setup setup) {
    Sampling sampling = setup.sampling();
    Wavelet wavelet = WaveletFile.read(file, sampling, setup::warn);
    String unit = Unit.TIME.symbol(sampling.domain());
    if (!suits(wavelet.period())) {
      throw new InputException(
          file
              + " holds a wavelet of about "
              + Numbers.rounded(2 * sampling.nyquist() / wavelet.period(), 2)
              + " "
              + Unit.FREQUENCY.symbol(sampling.domain())
              + ", but this sampling takes "
              + band(sampling)
              + "; check that its times are in "
              + unit
              + ".");
    }
    double middle = wavelet.timeOfEnergy(0.5);
    if (Math.abs(middle) > wavelet.period()) {
      setup.warn(
          file
              + " is centred on "
              + Numbers.rounded(middle * sampling.interval(), 2)
              + " "
              + unit
              + ", so beds are placed that far from their events; if it is zero-phase, put its peak at time 0.");
    }
    return wavelet;
  }

  private static Choice estimated(String stepId, Setup setup) {
    Sampling sampling = setup.sampling();
    Span span = setup.find(TIMES).map(sampling::within).orElse(sampling.all());
    WaveletEstimate estimate =
        new WaveletEstimate(
            setup.surveyTraces(SURVEY_TRACES).stream()
                .map(trace -> Arrays.copyOfRange(trace, span.from(), span.to()))
                .toList());
    String ways = "give " + RICKER + " or " + FILE + ".";
    if (estimate.isEmpty()) {
      setup.warn(stepId + " found no signal from which to estimate a wavelet; " + ways);
      return new Choice(Wavelet.ricker("No Wavelet Found", 2 * Wavelet.SHORTEST_PERIOD), false);
    }
    boolean tuned = estimate.restsOnOneEvent();
    if (tuned) {
      setup.warn(
          stepId
              + " estimated its wavelet from little more than one event, whose tuning distorts it, so no bed is sure; "
              + ways);
    }
    return new Choice(estimate.wavelet("Estimated Wavelet"), !tuned);
  }

  private static boolean suits(double period) {
    return period >= Wavelet.SHORTEST_PERIOD && period <= Wavelet.LONGEST_PERIOD;
  }

  private static String band(Sampling sampling) {
    double rate = 2 * sampling.nyquist();
    return Numbers.rounded(1.01 * rate / Wavelet.LONGEST_PERIOD, 3)
        + " to "
        + Unit.FREQUENCY.format(rate / Wavelet.SHORTEST_PERIOD, sampling.domain());
  }
}
