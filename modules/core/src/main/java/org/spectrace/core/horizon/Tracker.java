package org.spectrace.core.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Filter;

/**
 * Follows an event from a seed across a line or a cube, as far as its waveform matches. It computes
 * only the samples near the event, and gives the same picks for any number of threads.
 */
public final class Tracker {
  /** What to follow. */
  public static final Parameter<Event> EVENT =
      Parameter.choice("event", "Event", Event.class)
          .byDefault(Event.PEAK)
          .help("What to follow. A zero crossing keeps the direction that it has at the seed.");

  /** Where to stop. */
  public static final Parameter<Double> MATCH =
      Parameter.decimal("match", "Least match", 0.1, 1)
          .byDefault(0.75)
          .help(
              "Stop where the waveform correlates less than this with those just picked. Lower it"
                  + " to go further, at more risk of a wrong event.");

  /** How much of the waveform is compared. */
  public static final Parameter<Double> WINDOW =
      Parameter.decimal("match-window", "Window", 0.01, 10_000)
          .in(Unit.TIME)
          .help("The length of waveform to compare; without it, 2.5 dominant periods.");

  /** How far the event may stray. */
  public static final Parameter<Double> SEARCH =
      Parameter.decimal("search", "Search", 0.01, 1000)
          .in(Unit.TIME)
          .help(
              "How far a pick may lie from where the dip leads; without it, a third of the"
                  + " dominant period.");

  /** How wide a gap is crossed. */
  public static final Parameter<Integer> GAP =
      Parameter.whole("gap", "Widest gap", 0, 1000)
          .byDefault(20)
          .help("How many missing, dead or muted traces in a row may be crossed.");

  /** All of the above, for commands and panels. */
  public static final List<Parameter<?>> OPTIONS = List.of(EVENT, MATCH, WINDOW, SEARCH, GAP);

  // In dominant periods.
  private static final double USUAL_WINDOW = 2.5;
  private static final double USUAL_SEARCH = 1 / 3.0;
  private static final double SNAP = 0.75;
  private static final double SMOOTHING = 0.14;
  private static final double NEAR = 0.15;

  /** Picks this many samples apart are on one event. */
  private static final double SAME_PICK = 0.5;

  /** The least share of the picks around an area that must lie on the event. */
  private static final double ON_EVENT = 0.25;

  /** An event that is not this many times the noise's rms is picked on smoothed traces. */
  private static final double CLEAR = 30;

  /** Traces on each side of the seed that help to judge the period, which noise hides on one. */
  private static final int NEIGHBOURS = 4;

  private static final long CACHE_BYTES = 64L << 20;

  private final Analysis analysis;
  private final Values options;
  private final Sampling sampling;
  private final Geometry geometry;

  private Tracker(Analysis analysis, Values options) {
    this.analysis = analysis;
    this.options = options;
    sampling = analysis.volume().sampling();
    geometry = analysis.volume().geometry();
  }

  /**
   * A tracker on the output of some filters, or with none on the input.
   *
   * @param options text by the name of one of {@link #OPTIONS}
   * @throws InputException for a bad option, or a step that is no filter
   */
  public static Tracker plan(
      Volume volume, Chain filters, Steps steps, Map<String, String> options) {
    Values values = Values.of(OPTIONS, options, DataShape.of(volume));
    for (StepCall call : filters.calls()) {
      if (!(steps.get(call.id()) instanceof Filter)) {
        throw new InputException(
            call.id() + " is not a filter, and only filtered traces can be tracked; leave it out.");
      }
    }
    return new Tracker(Analysis.plan(volume, filters, steps), values);
  }

  /** The filters as planned, with their warnings. */
  public Analysis analysis() {
    return analysis;
  }

  /**
   * The horizon through a seed.
   *
   * @throws InputException if there is no event at the seed
   * @throws java.util.concurrent.CancellationException if the progress cancels
   */
  public Horizon track(String name, Seed seed, Execution execution) {
    return track(Horizon.of(name, geometry, trace -> Double.NaN), seed, execution);
  }

  /**
   * A horizon with one more seed. On a trace with no pick, the seed extends it and changes no pick.
   * On a picked trace, it replaces the picks as far as it can be followed.
   */
  public Horizon track(Horizon horizon, Seed seed, Execution execution) {
    IntPredicate open = trace -> horizon.has(seed.trace()) || !horizon.has(trace);
    return merged(horizon, follow(seed, open, trail -> false, execution), trace -> true);
  }

  /**
   * A horizon with one more seed that changes only some traces. The seed's event is followed over
   * them until it rejoins the horizon, so a seed on the event that is already picked moves nothing
   * far away.
   *
   * @param open the traces that may get a pick, or another pick
   * @throws InputException if there is no event at the seed
   */
  public Horizon correct(Horizon horizon, Seed seed, IntPredicate open, Execution execution) {
    double[] indices =
        follow(seed, open, trail -> lies(horizon, trail.trace(), trail.index()), execution);
    return merged(
        horizon, indices, trace -> open.test(trace) && !lies(horizon, trace, indices[trace]));
  }

  /**
   * A horizon that is tracked anew over an area, from all the picks that border it. Where the event
   * cannot be followed, the area is left without picks.
   *
   * @throws InputException if no pick borders the area, or few of them lie on the kind of event
   */
  public Horizon retrack(Horizon horizon, IntPredicate area, Execution execution) {
    Horizon rest =
        Horizon.of(
            horizon.name(), geometry, trace -> area.test(trace) ? Double.NaN : horizon.time(trace));
    int[] rim =
        rest.picked()
            .filter(
                trace ->
                    Growth.borders(geometry, trace, area)
                        && isOnTrace(sampling.indexOf(rest.time(trace))))
            .toArray();
    if (rim.length == 0) {
      throw new InputException(
          "No pick of "
              + horizon.name()
              + " borders that area; draw it within the horizon, or put a pick in it by hand.");
    }
    int middle = rim[rim.length / 2];
    Tuning tuning = tune(new Seed(middle, rest.time(middle)), execution);
    Seeds seeds =
        Feature.of(options.get(EVENT)).stream()
            .map(feature -> seedsOn(rest, rim, feature, tuning))
            .max(Comparator.comparingInt(found -> found.trails().size()))
            .orElseThrow();
    if (seeds.trails().size() < ON_EVENT * rim.length) {
      throw new InputException(
          "Few of the picks around that area lie on a "
              + options.get(EVENT).noun()
              + "; choose the horizon's kind of event, or snap it first.");
    }
    return merged(
        rest,
        growth(tuning, seeds.feature(), area)
            .from(seeds.trails(), trail -> false, execution.progress()),
        area);
  }

  /**
   * The event within three quarters of a period of each pick, or no pick where there is none. The
   * nearest is taken, unless one a little further is much stronger. Zero crossings all have the
   * direction that lies nearer on the whole. Of the options, only {@link #EVENT} matters.
   */
  public Horizon eventsNear(Horizon horizon, Execution execution) {
    return new Horizon(
        horizon.name(),
        geometry,
        new Snapping(analysis, horizon)
            .to(Feature.of(options.get(EVENT)), SNAP, quiet(execution), execution));
  }

  private Horizon merged(Horizon horizon, double[] indices, IntPredicate taken) {
    return Horizon.of(
        horizon.name(),
        geometry,
        trace ->
            Double.isNaN(indices[trace]) || !taken.test(trace)
                ? horizon.time(trace)
                : sampling.timeAt(indices[trace]));
  }

  private boolean lies(Horizon horizon, int trace, double index) {
    return Math.abs(sampling.indexOf(horizon.time(trace)) - index) <= SAME_PICK;
  }

  private double[] follow(
      Seed seed, IntPredicate open, Predicate<Trail> ends, Execution execution) {
    Tuning tuning = tune(seed, execution);
    Start start = snap(tuning.picker(), seed, SNAP * tuning.period());
    return growth(tuning, start.feature(), open)
        .from(List.of(Trail.from(seed.trace(), start.pick())), ends, execution.progress());
  }

  private record Seeds(Feature feature, List<Trail> trails) {}

  private Seeds seedsOn(Horizon horizon, int[] traces, Feature feature, Tuning tuning) {
    List<Trail> trails = new ArrayList<>();
    for (int trace : traces) {
      double place = sampling.indexOf(horizon.time(trace));
      tuning.picker().near(trace, feature, place, NEAR * tuning.period()).stream()
          .max(Comparator.comparingDouble(Picker.Pick::strength))
          .ifPresent(pick -> trails.add(Trail.from(trace, pick)));
    }
    return new Seeds(feature, trails);
  }

  /** A picker that suits the dominant period, in samples, and the noise around a seed. */
  private record Tuning(TraceSnippets snippets, Picker picker, double period) {}

  private Tuning tune(Seed seed, Execution execution) {
    double place = placeOf(seed);
    Execution quiet = quiet(execution);
    int centre = sampling.nearest(seed.time());
    Span about =
        new Span(centre, centre + 1).widened(SeedTrace.REACH, SeedTrace.REACH, sampling.count());
    int[] traces = tracesAround(seed.trace());
    float[][] patch = analysis.compute(Request.of(traces, about), quiet)[0];
    float[] samples = patch[Arrays.binarySearch(traces, seed.trace())];
    double period = SeedTrace.period(patch);
    double height = 0;
    for (int i = 0; i < samples.length; i++) {
      if (Math.abs(about.from() + i - place) <= period / 2) {
        height = Math.max(height, Math.abs(samples[i]));
      }
    }
    TraceSnippets snippets = new TraceSnippets(analysis, quiet, CACHE_BYTES);
    Picker picker =
        new Picker(
            snippets,
            sampling.count(),
            (int) Math.max(Feature.REACH, Math.round(samplesOf(WINDOW, USUAL_WINDOW * period) / 2)),
            height < CLEAR * SeedTrace.noise(samples) ? SMOOTHING * period : 0);
    return new Tuning(snippets, picker, period);
  }

  private Growth growth(Tuning tuning, Feature feature, IntPredicate open) {
    Growth.Rules rules =
        new Growth.Rules(
            feature,
            samplesOf(SEARCH, USUAL_SEARCH * tuning.period()),
            options.get(MATCH),
            options.get(GAP));
    return new Growth(
        geometry, tuning.picker(), rules, open, new Frontier(tuning.snippets()::tileOf));
  }

  /** A trace and its nearest neighbours along both directions, in order. */
  private int[] tracesAround(int trace) {
    int row = geometry.row(trace);
    int column = geometry.column(trace);
    return IntStream.rangeClosed(-NEIGHBOURS, NEIGHBOURS)
        .flatMap(
            step ->
                IntStream.of(
                    trace,
                    geometry.traceAt(row + step, column),
                    geometry.traceAt(row, column + step)))
        .filter(index -> index != Geometry.NO_TRACE)
        .distinct()
        .sorted()
        .toArray();
  }

  private record Start(Feature feature, Picker.Pick pick) {}

  /** The event nearest the seed, unless one a little further is much stronger. */
  private Start snap(Picker picker, Seed seed, double distance) {
    double place = placeOf(seed);
    Start best = null;
    double most = 0;
    for (Feature feature : Feature.of(options.get(EVENT))) {
      for (Picker.Pick pick : picker.near(seed.trace(), feature, place, distance)) {
        double worth = Feature.worth(pick.strength(), pick.index() - place, distance);
        if (worth > most) {
          most = worth;
          best = new Start(feature, pick);
        }
      }
    }
    if (best == null) {
      String time = Unit.TIME.format(Math.rint(seed.time()), sampling.domain());
      throw new InputException(
          picker.silent(seed.trace(), place)
              ? "The seed's trace is dead or silent at " + time + "; put the seed on an event."
              : "There is no "
                  + options.get(EVENT).noun()
                  + " near "
                  + time
                  + " on the seed's trace; move the seed, or follow another kind of event.");
    }
    return best;
  }

  private double placeOf(Seed seed) {
    double place = sampling.indexOf(seed.time());
    if (!isOnTrace(place)) {
      throw new InputException(
          "The seed lies beyond the trace's ends; give one from "
              + Numbers.brief(sampling.start())
              + " to "
              + Unit.TIME.format(sampling.end(), sampling.domain())
              + ".");
    }
    return place;
  }

  private boolean isOnTrace(double place) {
    return place >= -0.5 && place <= sampling.count() - 0.5;
  }

  private double samplesOf(Parameter<Double> length, double usual) {
    return Math.min(
        sampling.count(),
        options.find(length).map(time -> time / sampling.interval()).orElse(usual));
  }

  /** The filters' own counts would make the bar jump about. */
  private static Execution quiet(Execution execution) {
    return new Execution(
        execution.threads(),
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean cancelled() {
            return execution.progress().cancelled();
          }
        });
  }
}
