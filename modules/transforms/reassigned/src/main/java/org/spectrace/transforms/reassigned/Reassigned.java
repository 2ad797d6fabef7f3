package org.spectrace.transforms.reassigned;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/** The Gaussian spectrogram, with each cell's energy moved to its centre of gravity. */
@ServiceProvider(service = Step.class, position = 300)
public final class Reassigned implements Transform {
  static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(160))
          .limitedFor(data -> Taper.lengths(data.sampling()))
          .help(
              "Length of the Gaussian window, six standard deviations. A shorter one separates closer reflections, a longer one closer frequencies.");

  static final Parameter<Double> BIN =
      Parameter.decimal("bin", "Bin width", 0.001, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> data.frequency(1))
          .help(
              "Each frequency collects the energy that lands within this distance. A wider bin gives smoother maps and blends.");

  /** Fewer frequencies are chosen one by one, and are not meant to cover a band. */
  private static final int SPECTRUM_ROWS = 8;

  /** Each block computes a margin of cells at both ends. */
  private static final int BLOCK = 2048;

  private static final Declaration DECLARATION =
      Declaration.of(
              "reassigned",
              "Reassigned Spectrogram",
              "A Gaussian spectrogram whose energy is moved to its centre of gravity in time and frequency.")
          .inCategory("Transforms")
          .withParameters(WINDOW, BIN);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    Sampling sampling = setup.sampling();
    int halfWindow = Taper.halfLength("reassigned " + WINDOW, setup.get(WINDOW), sampling);
    Bins bins = new Bins(setup.frequencies(), Math.min(setup.get(BIN), sampling.nyquist()));
    Cells cells = new Cells(sampling, halfWindow, bins);
    warnOfGaps(setup);
    return TransformPlan.of(Reach.samples(cells.reach()), () -> new Reassignment(cells, bins))
        .inBlocksOf(BLOCK);
  }

  private static void warnOfGaps(TransformSetup setup) {
    double[] rows = setup.frequencies();
    if (rows.length < SPECTRUM_ROWS || !Arrays.equals(rows, setup.get(FREQUENCIES).values())) {
      return;
    }
    double step =
        IntStream.range(1, rows.length).mapToDouble(i -> rows[i] - rows[i - 1]).min().orElseThrow();
    if (step > 1.5 * setup.get(BIN)) {
      setup.warn(
          "reassigned misses the energy between frequencies this far apart; give "
              + BIN
              + " "
              + Numbers.brief(step)
              + ".");
    }
  }
}
