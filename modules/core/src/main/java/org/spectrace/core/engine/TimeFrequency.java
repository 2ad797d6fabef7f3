package org.spectrace.core.engine;

import java.util.Arrays;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;

/** The amplitude of one trace over time and frequency, for display. */
public final class TimeFrequency {
  private final double[] frequencies;
  private final float[][] amplitudes;

  private TimeFrequency(double[] frequencies, float[][] amplitudes) {
    this.frequencies = frequencies;
    this.amplitudes = amplitudes;
  }

  /**
   * Takes one trace through a chain's filters and transform. Its attributes are ignored.
   *
   * @throws org.spectrace.core.model.InputException if the chain has no transform or cannot work on
   *     the volume
   */
  public static TimeFrequency of(
      Volume volume, Chain chain, Steps steps, int trace, Progress progress) {
    Chain front =
        new Chain(
            chain.calls().stream()
                .filter(call -> !(steps.get(call.id()) instanceof Attribute))
                .toList());
    WholePlane plane = new WholePlane();
    Analysis analysis =
        Analysis.plan(volume, front.then(StepCall.of(plane.id())), steps.and(plane));
    float[][][] rows =
        analysis.compute(
            Request.of(new int[] {trace}, volume.sampling().all()), new Execution(1, progress));
    return new TimeFrequency(
        plane.frequencies, Arrays.stream(rows).map(row -> row[0]).toArray(float[][]::new));
  }

  /** The transform's frequencies, ascending. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The amplitude at a frequency's position and a sample. */
  public float amplitude(int row, int sample) {
    return amplitudes[row][sample];
  }

  /** The amplitude at each frequency, at one sample. */
  public double[] spectrum(int sample) {
    return Arrays.stream(amplitudes).mapToDouble(row -> row[sample]).toArray();
  }

  /** Reads out every row, and notes which frequencies they are. */
  private static final class WholePlane implements SpectralAttribute {
    private double[] frequencies = {};

    @Override
    public Declaration declaration() {
      return Declaration.of("time-frequency", "Time-frequency", "The plane itself.")
          .withOutput(Unit.NONE, Output.Scale.MAGNITUDE);
    }

    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      frequencies = setup.frequencies();
      return PerFrequency.plan(setup, declaration().mainOutput(), Plane::amplitude);
    }
  }
}
