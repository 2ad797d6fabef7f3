package org.spectrace.wells.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.spectrace.core.model.Progress;

/**
 * The correlation that one wrong well in twenty would pass. A wrong well is the real reflectivity,
 * reversed, rotated and cut into blocks that are shuffled and given random signs. It keeps the
 * spectrum and the few strong reflections, which decide how easy a match is. Rotation alone would
 * give too few independent trials, since the search undoes every small one.
 */
final class Chance {
  /** With the real well, 400. */
  private static final int TRIALS = 399;

  private static final int ONE_IN = 20;
  private static final double BLOCK_PERIODS = 3;
  private static final int FEWEST_BLOCKS = 4;

  /**
   * What anchors add to the search.
   *
   * @param parts how many parts of the window move on their own; 1 without anchors
   * @param freedom how far each may move from the common shift, in ms
   */
  record Stretch(int parts, double freedom) {}

  private Chance() {}

  static double of(
      Search search, double[] reflectivity, double period, Stretch stretch, Progress progress) {
    int[] logged =
        IntStream.range(0, reflectivity.length)
            .filter(cell -> !Double.isNaN(reflectivity[cell]))
            .toArray();
    int blocks =
        Math.max(FEWEST_BLOCKS, (int) (logged.length * search.cell() / (BLOCK_PERIODS * period)));
    int freedom = (int) Math.round(stretch.freedom() / search.cell());
    Random random = new Random(1);
    double[] found = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      progress.checkpoint(trial, TRIALS);
      Search.Synthetic wrong = search.synthetic(shuffled(reflectivity, logged, blocks, random));
      Match[] profile = wrong.profile();
      Match best = profile[Search.best(profile)];
      found[trial] =
          stretch.parts() > 1
              ? wrong.stretched(best, stretch.parts(), freedom)
              : best.correlation();
    }
    Arrays.sort(found);
    return found[TRIALS - (TRIALS + 1) / ONE_IN];
  }

  private static double[] shuffled(double[] reflectivity, int[] logged, int blocks, Random random) {
    int count = logged.length;
    int rotation = random.nextInt(count);
    List<Integer> order = new ArrayList<>(IntStream.range(0, blocks).boxed().toList());
    Collections.shuffle(order, random);
    double[] wrong = new double[reflectivity.length];
    int next = 0;
    for (int block : order) {
      int sign = random.nextBoolean() ? 1 : -1;
      int first = (int) ((long) block * count / blocks);
      for (int i = (int) ((block + 1L) * count / blocks) - 1; i >= first; i--) {
        wrong[logged[next++]] = sign * reflectivity[logged[(i + rotation) % count]];
      }
    }
    return wrong;
  }
}
