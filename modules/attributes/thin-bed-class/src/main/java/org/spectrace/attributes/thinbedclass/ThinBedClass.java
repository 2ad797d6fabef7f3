package org.spectrace.attributes.thinbedclass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

/**
 * The number of the thinnest limit that holds the bed at a sample, or 0 where there is no thin bed
 * or its class is in doubt.
 */
@ServiceProvider(service = Step.class)
public final class ThinBedClass implements TraceAttribute {
  private static final int MOST_LIMITS = 8;
  private static final int SURVEY_TRACES = 48;

  /** A Ricker wavelet is within 0.1% of zero beyond one period from its centre. */
  private static final double DURATION_PERIODS = 2;

  /** The misfit of a Ricker whose period is 15% off, as one from the autocorrelation can be. */
  private static final double STATISTICAL_DOUBT = 0.05;

  static final Parameter<Series> LIMITS =
      Parameter.series("limits", "Limits", 1e-3, 1e5)
          .in(Unit.TIME)
          .defaultFor(data -> Series.of(data.time(10), data.time(18)))
          .help("The greatest time thickness of each class.");
  static final Parameter<Double> RICKER =
      Parameter.decimal("ricker", "Wavelet", 1e-3, 1e9)
          .in(Unit.FREQUENCY)
          .help("Peak frequency of the Ricker wavelet; without it, estimated from the data.");
  static final Parameter<Double> DURATION =
      Parameter.decimal("duration", "Duration", 1e-3, 1e6)
          .in(Unit.TIME)
          .help(
              "The wavelet's duration; without it, two periods. A stage's window is this plus its limit.");
  static final Parameter<Double> MIN_FIT =
      Parameter.decimal("min-fit", "Least fit", 0.01, 1)
          .byDefault(0.7)
          .help("The share of a window's energy that the bed must explain.");
  static final Parameter<Boolean> STAGES =
      Parameter.flag("stages", "Stages")
          .help("Also give each stage's beds, sure or not, with the quality of their fit.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "thin-bed-class",
              "Thin-Bed Class",
              "Thin beds sorted into classes of time thickness.")
          .inCategory("Thin beds")
          .withParameters(LIMITS, RICKER, DURATION, MIN_FIT, STAGES)
          .withOutput(Unit.NONE, Output.Scale.CLASSES)
          .withConfidence(Confidence.NONZERO);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    Sampling sampling = setup.sampling();
    double[] limits = setup.get(LIMITS).values();
    if (limits.length > MOST_LIMITS) {
      throw new InputException(
          "thin-bed-class " + LIMITS + " takes at most " + MOST_LIMITS + " limits; give fewer.");
    }
    Optional<Double> given = setup.find(RICKER).map(peak -> periodInSamples(peak, sampling));
    List<float[]> traces = given.isPresent() ? List.of() : setup.surveyTraces(SURVEY_TRACES);
    Optional<Double> known =
        traces.isEmpty()
            ? given.or(() -> Optional.of(2 * WaveletPeriod.SHORTEST))
            : WaveletPeriod.ofCleanEvents(traces);
    double[] periods =
        known
            .map(period -> DoubleStream.generate(() -> period).limit(sampling.count()).toArray())
            .orElseGet(() -> WaveletPeriod.downTheTrace(traces));
    double doubt = known.isPresent() ? 0 : STATISTICAL_DOUBT;
    Map<Double, List<Stage>> stages = new HashMap<>();
    for (double period : periods) {
      stages.computeIfAbsent(period, own -> stages(own, doubt, limits, setup));
    }
    Reach reach =
        Reach.samples(
            stages.values().stream().flatMap(List::stream).mapToInt(Stage::reach).max().orElse(0));
    return TracePlan.of(reach, () -> new Classifier(periods, stages, reach))
        .withOutputs(outputs(limits, periods, setup));
  }

  private static List<Stage> stages(double period, double doubt, double[] limits, Setup setup) {
    Sampling sampling = setup.sampling();
    double interval = sampling.interval();
    double duration = setup.find(DURATION).orElse(DURATION_PERIODS * period * interval);
    List<Stage> stages = new ArrayList<>();
    double thinner = 0;
    for (double limit : limits) {
      int halfWindow = Taper.halfLength("thin-bed-class's window of", duration + limit, sampling);
      BedModel model = new BedModel(period, limit / interval, halfWindow);
      stages.add(new Stage(model, thinner / interval, limit / interval, setup.get(MIN_FIT), doubt));
      thinner = limit;
    }
    return stages;
  }

  private static double periodInSamples(double peak, Sampling sampling) {
    double rate = 2 * sampling.nyquist();
    if (rate / peak < WaveletPeriod.SHORTEST || rate / peak > Limits.WINDOW_SAMPLES / 4.0) {
      throw new InputException(
          "thin-bed-class "
              + RICKER
              + " does not suit this sampling; give "
              + Numbers.rounded(4.01 * rate / Limits.WINDOW_SAMPLES, 3)
              + " to "
              + Unit.FREQUENCY.format(rate / WaveletPeriod.SHORTEST, sampling.domain())
              + ".");
    }
    return rate / peak;
  }

  private static List<Output> outputs(double[] limits, double[] periods, Setup setup) {
    Domain domain = setup.sampling().domain();
    Output main = DECLARATION.mainOutput();
    List<String> legend = new ArrayList<>(List.of("None"));
    List<Output> outputs = new ArrayList<>();
    for (double limit : limits) {
      String upTo = "≤ " + Unit.TIME.format(limit, domain);
      legend.add(upTo);
      if (setup.get(STAGES)) {
        String name = main.name() + "-" + Numbers.brief(limit) + Unit.TIME.symbol(domain);
        outputs.add(
            new Output(name, "Fit of Beds " + upTo, Unit.NONE, Output.Scale.LEVEL, List.of()));
      }
    }
    DoubleSummaryStatistics frequencies =
        Arrays.stream(periods)
            .map(period -> 2 * setup.sampling().nyquist() / period)
            .summaryStatistics();
    String lowest = Numbers.rounded(frequencies.getMin(), 3);
    String highest = Numbers.rounded(frequencies.getMax(), 3);
    String wavelet =
        (lowest.equals(highest) ? "" : lowest + " to ")
            + highest
            + " "
            + Unit.FREQUENCY.symbol(domain);
    outputs.add(
        0,
        main.renamed(main.name(), main.title() + ", " + wavelet + " Ricker").withClasses(legend));
    return outputs;
  }
}
