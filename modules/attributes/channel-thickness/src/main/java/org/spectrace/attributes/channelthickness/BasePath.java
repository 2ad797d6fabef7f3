package org.spectrace.attributes.channelthickness;

import java.util.Arrays;

/**
 * Traces the channel's base along a run by dynamic programming. A cost is a misfit in variances,
 * plus charges that prefer no channel and a smooth base.
 */
final class BasePath {
  /** The change of thickness between traces that costs 1, in periods. */
  private static final double ROUGHNESS = 0.12;

  /** The steepest change inside a channel, in periods. A bank may be of any height. */
  private static final double STEEPEST = 0.25;

  private static final float BANK_CHARGE = 3;

  /** A thin channel mimics any small change in the bedding, so each trace of it costs more. */
  private static final double THIN_CHARGE = 0.8;

  private static final double THIN_PERIODS = 0.2;

  /** A state that costs this much more than the best one is not followed further. */
  private static final float HOPELESS = 30;

  private final int states;
  private final int band;
  private final float memory;
  private final float[][] weighedByIndex;

  /** By the state before and the state here, the energy of the change between them. */
  private final float[][] energies;

  private final float[][] charges;

  BasePath(
      FitWindow window, double shift, double traceCharge, Bedding bedding, Whitening whitening) {
    states = window.states();
    double step = window.step() / window.period();
    band = (int) Math.ceil(STEEPEST / step);
    memory = bedding.memory();
    float[][] responses = window.responses(shift);
    weighedByIndex = new float[window.length()][states];
    for (int state = 0; state < states; state++) {
      float[] weighed = whitening.weigh(responses[state]);
      for (int k = 0; k < weighed.length; k++) {
        weighedByIndex[k][state] = weighed[k];
      }
    }
    float[][] products = new float[states][];
    Arrays.setAll(products, state -> Whitening.combine(responses[state], weighedByIndex));
    energies = new float[states][states];
    charges = new float[states][states];
    for (int before = 0; before < states; before++) {
      for (int here = 0; here < states; here++) {
        energies[before][here] =
            products[here][here]
                + memory * (memory * products[before][before] - 2 * products[before][here]);
        charges[before][here] =
            (float) (charge(before * step, here * step) + (here > 0 ? traceCharge : 0));
      }
    }
  }

  private static double charge(double before, double here) {
    double change = Math.abs(here - before) / ROUGHNESS;
    return (change < 1 ? change * change : 2 * change - 1)
        + (here > 0 ? THIN_CHARGE * Math.exp(-here / THIN_PERIODS) : 0)
        + ((here > 0) == (before > 0) ? 0 : BANK_CHARGE);
  }

  /** Prepares a run, so that many contrasts can be tried on it. */
  Run along(Evidence evidence, double[] gains) {
    return new Run(evidence, gains);
  }

  /** One run of traces. Caution divides its misfits, as neighbours are not independent. */
  final class Run {
    private final Evidence evidence;
    private final double[] gains;
    private final float[][] matches;

    private Run(Evidence evidence, double[] gains) {
      this.evidence = evidence;
      this.gains = gains;
      matches = new float[evidence.run().length][];
      Arrays.setAll(matches, i -> Whitening.combine(evidence.surprises()[i], weighedByIndex));
    }

    /** The cost of the best path, less that of no channel at all. */
    double cost(double contrast, double caution) {
      return forward(contrast, caution, new float[matches.length][]);
    }

    /** By trace and state, how much more than the best path the best one through there costs. */
    float[][] margins(double contrast, double caution) {
      float[][] margins = new float[matches.length][];
      forward(contrast, caution, margins);
      float[] ahead = new float[states];
      Arrays.fill(ahead, 1, states, BANK_CHARGE);
      for (int i = matches.length - 1; i >= 0; i--) {
        float[] behind = i > 0 ? stepBack(i, contrast, caution, ahead, margins[i - 1]) : ahead;
        for (int state = 0; state < states; state++) {
          margins[i][state] += ahead[state];
        }
        lowerToZero(margins[i]);
        ahead = behind;
      }
      return margins;
    }

    private double forward(double contrast, double caution, float[][] costs) {
      float[] last = new float[states];
      Arrays.fill(last, 1, states, Float.POSITIVE_INFINITY);
      double total = 0;
      for (int i = 0; i < matches.length; i++) {
        float strength = strength(i, contrast);
        float scale = (float) (strength * evidence.weights()[i] / caution);
        float[] next = new float[states];
        Arrays.fill(next, Float.POSITIVE_INFINITY);
        for (int before = 0; before < states; before++) {
          if (last[before] < HOPELESS || before == 0) {
            float start = last[before] + 2 * scale * memory * matches[i][before];
            float[] energy = energies[before];
            float[] charge = charges[before];
            float square = scale * strength;
            next[0] = Math.min(next[0], start + square * energy[0] + charge[0]);
            for (int here = lowest(before), end = end(before); here < end; here++) {
              // A run may start inside a channel, where no bank is seen.
              float cost = start + square * energy[here] + (i == 0 ? BANK_CHARGE : charge[here]);
              if (cost < next[here]) {
                next[here] = cost;
              }
            }
          }
        }
        for (int here = 0; here < states; here++) {
          next[here] -= 2 * scale * matches[i][here];
        }
        total += lowerToZero(next);
        costs[i] = next;
        last = next;
      }
      return total;
    }

    private float[] stepBack(int i, double contrast, double caution, float[] ahead, float[] last) {
      float strength = strength(i, contrast);
      float scale = (float) (strength * evidence.weights()[i] / caution);
      float square = scale * strength;
      float[] rest = new float[states];
      for (int here = 0; here < states; here++) {
        rest[here] = ahead[here] - 2 * scale * matches[i][here];
      }
      float[] behind = new float[states];
      Arrays.fill(behind, Float.POSITIVE_INFINITY);
      for (int before = 0; before < states; before++) {
        if (last[before] < HOPELESS || before == 0) {
          float[] energy = energies[before];
          float[] charge = charges[before];
          float least = rest[0] + square * energy[0] + charge[0];
          for (int here = lowest(before), end = end(before); here < end; here++) {
            float cost = rest[here] + square * energy[here] + charge[here];
            if (cost < least) {
              least = cost;
            }
          }
          behind[before] = least + 2 * scale * memory * matches[i][before];
        }
      }
      lowerToZero(behind);
      return behind;
    }

    private float strength(int position, double contrast) {
      return (float) (contrast * gains[evidence.run()[position]]);
    }
  }

  private int lowest(int before) {
    return Math.max(1, before - band);
  }

  private int end(int before) {
    return before == 0 ? states : Math.min(states, before + band + 1);
  }

  /** Subtracts the least cost from all, and returns it. */
  private static float lowerToZero(float[] costs) {
    float least = costs[cheapest(costs)];
    for (int state = 0; state < costs.length; state++) {
      costs[state] -= least;
    }
    return least;
  }

  static int cheapest(float[] costs) {
    int best = 0;
    for (int state = 1; state < costs.length; state++) {
      if (costs[state] < costs[best]) {
        best = state;
      }
    }
    return best;
  }
}
