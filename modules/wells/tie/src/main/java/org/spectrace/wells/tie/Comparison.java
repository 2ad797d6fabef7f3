package org.spectrace.wells.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Values;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Well;

/** The work of a tie: a well's reflectivity and its trace, made ready and then matched. */
final class Comparison {
  private static final int NEIGHBOURS = 5;

  /** A window of fewer periods than this matches almost anything. */
  private static final double FEW_PERIODS = 8;

  private final Well well;
  private final Values values;
  private final List<String> warnings = new ArrayList<>();
  private final List<CheckShot> anchors;
  private final Optional<Log> sonic;
  private final Optional<Log> density;
  private final TimeDepth own;
  private final ElasticLogs logs;
  private final WellTraces traces;
  private final Sampling window;
  private final double[] trace;
  private final double period;
  private final Search search;

  Comparison(Well well, Volume volume, Values values) {
    Sampling sampling = volume.sampling();
    if (sampling.domain() != Domain.TIME) {
      throw new InputException(volume.name() + " is in depth; a tie needs traces in time.");
    }
    this.well = well;
    this.values = values;
    anchors = well.alignment().anchors();
    sonic = LogCleaning.sonic(well);
    density = LogCleaning.density(well);
    own = TimeDepth.of(well);
    TimeDepth times = own.aligned(new Alignment(0, anchors));
    logs = ElasticLogs.of(sonic, density, times);
    Span span =
        TieWindow.of(
            well.name(), logs, DataShape.of(volume), values.find(TieOptions.TIME), warnings::add);
    double[] whole = new WellTraces(well, times, volume, span, warnings::add).along();
    span = TieWindow.live(well.name(), span, whole);
    traces = new WellTraces(well, times, volume, span, repeated -> {});
    window = sampling.crop(span);
    trace = Samples.standardised(traces.along());
    period = period();
    search =
        new Search(
            trace,
            window.interval(),
            period,
            values.get(TieOptions.MAX_SHIFT),
            values.find(TieOptions.PHASE).stream()
                .mapToDouble(
                    phase -> Math.abs(phase) <= 180 ? phase : Math.IEEEremainder(phase, 360))
                .findFirst());
  }

  /** The Ricker wavelet's, in ms. */
  private double period() {
    int perSample = Search.cellsPerSample(window.interval());
    double cell = window.interval() / perSample;
    double[] inside = logs.reflectivity(window.start(), cell, window.count() * perSample);
    if (Samples.peak(inside) == 0) {
      throw new InputException(
          "The logs of "
              + well.name()
              + " are missing or constant in the window, so they give no synthetic; check --time,"
              + " --sonic and --density.");
    }
    Optional<Double> given = values.find(TieOptions.RICKER);
    if (given.isPresent() && given.get() > 2 * window.nyquist() / 3) {
      throw new InputException(
          "A Ricker wavelet of "
              + Numbers.brief(given.get())
              + " Hz would alias at this sampling; keep --ricker under "
              + Numbers.rounded(2 * window.nyquist() / 3, 2)
              + " Hz.");
    }
    return 1000
        / given.orElseGet(
            () ->
                Double.parseDouble(
                    Numbers.rounded(
                        1000 / RickerFit.period(trace, window.interval(), inside, cell), 2)));
  }

  Tie tie(Progress progress) {
    double[] reflectivity = onGrid(logs);
    Match[] profile = search.synthetic(reflectivity).profile();
    if (!anchors.isEmpty()) {
      profile = new Match[] {profile[search.farthest()]};
    }
    double shift = refined(profile);
    Alignment alignment = new Alignment(shift, anchors);
    TimeDepth times = own.aligned(alignment);
    ElasticLogs moved = ElasticLogs.of(sonic, density, times);
    Search.Synthetic synthetic = search.synthetic(onGrid(moved));
    Match there = synthetic.at(0);
    double[] samples = synthetic.samples(0, there.phase());
    double independent =
        Uncertainty.independentSamples(trace, samples, (int) (2 * period / window.interval()));
    warnOfLimits(profile, samples);
    return new Tie(
        well.with(alignment),
        new Match(there.correlation(), shift, there.phase()),
        Uncertainty.of(profile, independent, values.find(TieOptions.PHASE).isPresent()),
        Chance.of(search, reflectivity, period, stretch(), progress),
        1000 / period,
        new TieCurves(window, own, times, moved, samples, traces.withNeighbours(NEIGHBOURS)),
        ExtractedWavelet.of(traces.along(), window, moved, period),
        warnings);
  }

  private double[] onGrid(ElasticLogs source) {
    double first = window.start() - search.margin() * search.cell();
    return source.reflectivity(first, search.cell(), search.cells());
  }

  /** The top of the parabola through the best shift and its neighbours. */
  private double refined(Match[] profile) {
    int at = Search.best(profile);
    if (at == 0 || at == profile.length - 1) {
      return profile[at].shift();
    }
    double before = profile[at - 1].correlation();
    double after = profile[at + 1].correlation();
    double bend = 2 * profile[at].correlation() - before - after;
    return profile[at].shift() + (bend > 0 ? search.cell() * (after - before) / (2 * bend) : 0);
  }

  private Chance.Stretch stretch() {
    var added =
        anchors.stream().mapToDouble(at -> at.time() - own.timeAt(at.depth())).summaryStatistics();
    return anchors.size() < 2
        ? new Chance.Stretch(1, 0)
        : new Chance.Stretch(
            Math.min(anchors.size(), search.samples()), (added.getMax() - added.getMin()) / 2);
  }

  private void warnOfLimits(Match[] profile, double[] synthetic) {
    int at = Search.best(profile);
    if (profile.length > 1 && (at == 0 || at == profile.length - 1)) {
      warnings.add(
          "The best shift is at the end of the search; raise --max-shift, or check the datum.");
    }
    if (window.count() * window.interval() < FEW_PERIODS * period || isOneEvent(synthetic)) {
      warnings.add("The window holds few reflections, so a wrong well would also match well.");
    }
    if (density.isEmpty()) {
      warnings.add("There is no density log, so density follows velocity by Gardner's rule.");
    } else if (sonic.isEmpty()) {
      warnings.add("There is no sonic log, so the reflectivity is that of the density alone.");
    }
  }

  /** Whether two periods hold nearly all the energy. */
  private boolean isOneEvent(double[] synthetic) {
    double[] energy = Arrays.stream(synthetic).map(value -> value * value).toArray();
    Arrays.parallelPrefix(energy, Double::sum);
    int length = (int) (2 * period / window.interval());
    double most = 0;
    for (int i = 0; i < energy.length; i++) {
      most = Math.max(most, energy[i] - (i < length ? 0 : energy[i - length]));
    }
    return most > 0.9 * energy[energy.length - 1];
  }
}
