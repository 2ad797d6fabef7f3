package org.spectrace.transforms.dstft;

import java.util.Arrays;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/** The Gaussian spectrogram, with the window's blur undone by Richardson–Lucy deconvolution. */
@ServiceProvider(service = Step.class, position = 200)
public final class Dstft implements Transform {
  static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 0, 1e6)
          .in(Unit.TIME)
          .limitedFor(
              data ->
                  new Range(
                      2 * data.sampling().interval(),
                      2 * Dstft.LONGEST_HALF_WINDOW * data.sampling().interval()))
          .defaultFor(data -> data.time(128))
          .help(
              "Length of the Gaussian window, six standard deviations. A longer one is sharper in frequency, and much slower.");

  static final Parameter<Integer> ITERATIONS =
      Parameter.whole("iterations", "Iterations", 0, Limits.ITERATIONS)
          .byDefault(20)
          .help(
              "Passes of deconvolution. More sharpen both signal and noise; 0 is the spectrogram.");

  /**
   * The grid, its kernel and its margins all grow with the window, so the work grows as its cube.
   */
  private static final int LONGEST_HALF_WINDOW = 256;

  private static final Declaration DECLARATION =
      Declaration.of(
              "dstft",
              "Deconvolutive STFT",
              "A Gaussian spectrogram sharpened in time and frequency by undoing the window's blur.")
          .inCategory("Transforms")
          .withParameters(WINDOW, ITERATIONS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    Grid grid = new Grid(halfWindow(setup), setup.get(ITERATIONS));
    double[] radians =
        Arrays.stream(setup.frequencies()).map(setup.sampling()::radiansPerSample).toArray();
    RichardsonLucy deconvolution = new RichardsonLucy(grid);
    FilterBank spectrogram = grid.spectrogramAt(radians);
    RowMixer interpolation = grid.interpolationTo(radians);
    return TransformPlan.of(
            Reach.samples(grid.margin(grid.iterations()) + grid.halfWindow()),
            () ->
                new DstftWorker(
                    spectrogram, deconvolution.newWorker(), interpolation, radians.length))
        .inBlocksOf(RichardsonLucy.LONGEST_SPAN);
  }

  /** Over k passes, a tone or a spike narrows by about the fourth root of 1 + 2k. */
  @Override
  public Resolution resolution(Setup setup, double frequency) {
    Resolution window = Resolution.ofGaussian(halfWindow(setup) * setup.sampling().interval() / 3);
    double narrowing = Math.pow(1 + 2 * setup.get(ITERATIONS), 0.25);
    return new Resolution(window.time() / narrowing, window.frequency() / narrowing);
  }

  private static int halfWindow(Setup setup) {
    Sampling sampling = setup.sampling();
    double window = setup.get(WINDOW);
    double half = Math.rint(window / (2 * sampling.interval()));
    if (half < 1 || half > LONGEST_HALF_WINDOW) {
      throw new InputException(
          "dstft "
              + WINDOW
              + " "
              + Numbers.brief(window)
              + " does not suit data sampled at "
              + Unit.TIME.format(sampling.interval(), sampling.domain())
              + "; give "
              + Numbers.brief(2 * sampling.interval())
              + " to "
              + Unit.TIME.format(2 * LONGEST_HALF_WINDOW * sampling.interval(), sampling.domain())
              + ".");
    }
    return (int) half;
  }
}
