package org.spectrace.attributes.channelthickness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.attributes.channelthickness.Channel.Fill;
import org.spectrace.core.step.MapInput;

/** Fits the bedding and the channel in turn. On a cube, runs in four directions vote. */
final class ChannelFit {
  private static final int ROUNDS = 3;

  /** About how many traces the search for the fill reads. */
  private static final int SEARCH_TRACES = 6000;

  /** One direction's vote against a state is at most this, as it may have lost the base. */
  private static final float STRONGEST_VOTE = 40;

  /** A patch that is nowhere this thick, in periods, is a change in the bedding. */
  private static final double THINNEST_CHANNEL = 0.12;

  /** States whose margin is less than this are within the uncertainty. */
  private static final double PLAUSIBLE = 3;

  /** Errors of the shared fill and wavelet: a share of the period, and of the thickness. */
  private static final double SHARED_PERIODS = 0.04;

  private static final double SHARED_SHARE = 0.07;

  /** With this support or less, a channel may be any change in the bedding; from twice it, not. */
  private static final double DOUBTFUL_SUPPORT = 0.9;

  private static final double WIDEST_SHARE = 0.85;

  private final Flattened flat;
  private final SurveyGrid grid;
  private final FitWindow window;
  private final MapInput threads;
  private final List<List<int[]>> directions;
  private final float[][] margins;
  private final int[] votes;
  private final float[] support;
  private Channel channel;
  private boolean bankless;

  ChannelFit(Flattened flat, SurveyGrid grid, FitWindow window, MapInput threads) {
    this.flat = flat;
    this.grid = grid;
    this.window = window;
    this.threads = threads;
    directions = grid.runsByDirection();
    margins = new float[flat.values().length][];
    Arrays.setAll(margins, trace -> new float[flat.has(trace) ? window.states() : 0]);
    votes = new int[margins.length];
    support = new float[margins.length];
    channel = Channel.none(margins.length, window);
    for (int round = 0; round < ROUNDS && !directions.isEmpty(); round++) {
      improve(round);
      threads.report((round + 1.0) / ROUNDS);
    }
    long inside = Arrays.stream(channel.states()).filter(state -> state > 0).count();
    bankless = inside > WIDEST_SHARE * flat.traces().count();
  }

  /** Whether the channel covers nearly all the map, so that nothing shows the bedding alone. */
  boolean isBankless() {
    return bankless;
  }

  Channel channel() {
    return channel;
  }

  /** Whether a trace has signal, and a neighbour to compare it with. */
  boolean knows(int trace) {
    return votes[trace] > 0;
  }

  /**
   * The half-width of the range of thicknesses that fit about as well. It grows to the whole
   * thickness where the channel itself is in doubt.
   */
  double uncertainty(int trace) {
    float[] margin = margins[trace];
    int state = channel.states()[trace];
    double limit = margin[BasePath.cheapest(margin)] + PLAUSIBLE * votes[trace];
    int farthest = 0;
    for (int other = 0; other < margin.length; other++) {
      if (margin[other] <= limit) {
        farthest = Math.max(farthest, Math.abs(other - state));
      }
    }
    double shared = SHARED_PERIODS * window.period() + SHARED_SHARE * state * window.step();
    double doubt = bankless ? 1 : Math.max(0, Math.min(1, 2 - support[trace] / DOUBTFUL_SUPPORT));
    return Math.max(doubt * state * window.step(), Math.hypot(farthest * window.step(), shared));
  }

  private void improve(int round) {
    List<int[]> sample = sample();
    Bedding bedding = new Bedding(flat, grid, sample, channel, window, threads);
    List<float[]> residuals = new ArrayList<>();
    for (int[] run : sample) {
      for (int i = 1; i < run.length; i++) {
        residuals.add(bedding.residual(run, i, bedding.surprise(run, i)));
      }
    }
    Whitening whitening = new Whitening(residuals, window);
    double[] gains =
        round < 2
            ? channel.gains()
            : Gains.fit(grid, directions, channel, bedding, whitening, threads);
    FillSearch search = new FillSearch(window, bedding, whitening, sample, gains, threads);
    Fill fill = search.find(channel.fill());
    double caution = round == 0 ? FillSearch.LEAST_CAUTION : search.caution(fill);
    BasePath path = search.path(fill);
    Arrays.stream(margins).forEach(margin -> Arrays.fill(margin, 0));
    Arrays.fill(votes, 0);
    Arrays.fill(support, 0);
    for (List<int[]> runs : directions) {
      threads.forEach(
          runs.size(),
          i -> {
            Evidence evidence = Evidence.of(runs.get(i), bedding, whitening);
            float[][] along = path.along(evidence, gains).margins(fill.contrast(), caution);
            vote(runs.get(i), along);
            weighCrossings(runs.get(i), along);
          });
    }
    channel = new Channel(states(), fill, gains, window.responses(fill.shift()));
  }

  /** Evenly spread rows and columns. */
  private List<int[]> sample() {
    List<int[]> all = directions.stream().limit(2).flatMap(List::stream).toList();
    int apart = 1 + all.stream().mapToInt(run -> run.length).sum() / SEARCH_TRACES;
    return IntStream.range(0, all.size())
        .filter(i -> i % apart == Math.min(apart, all.size()) / 2)
        .mapToObj(all::get)
        .toList();
  }

  private void vote(int[] run, float[][] along) {
    for (int i = 0; i < run.length; i++) {
      votes[run[i]]++;
      for (int state = 0; state < window.states(); state++) {
        margins[run[i]][state] += Math.min(STRONGEST_VOTE, along[i][state]);
      }
    }
  }

  /** Each crossing of a channel is supported by what it saves in cost, for each of its traces. */
  private void weighCrossings(int[] run, float[][] along) {
    int from = 0;
    while (from < run.length) {
      int to = from;
      float saved = 0;
      while (to < run.length && BasePath.cheapest(along[to]) > 0) {
        saved = Math.max(saved, along[to++][0]);
      }
      for (int i = from; i < to; i++) {
        support[run[i]] = Math.max(support[run[i]], saved / (to - from));
      }
      from = to + 1;
    }
  }

  private int[] states() {
    int[] states = Arrays.stream(margins).mapToInt(BasePath::cheapest).toArray();
    double thinnest = THINNEST_CHANNEL * window.period() / window.step();
    for (int[] patch : grid.patches(trace -> states[trace] > 0)) {
      if (Arrays.stream(patch).allMatch(trace -> states[trace] < thinnest)) {
        Arrays.stream(patch).forEach(trace -> states[trace] = 0);
      }
    }
    return states;
  }
}
