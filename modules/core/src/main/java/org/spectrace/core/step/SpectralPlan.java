package org.spectrace.core.step;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a spectral attribute will run on one input. */
public final class SpectralPlan {
  /**
   * A pass over neighbouring traces, after the plane has been reduced to a few channels on each.
   *
   * @param channels how many arrays the spectral workers write
   * @param plan reads them through {@link Neighbourhood#channel} and writes the outputs
   */
  public record SecondPass(int channels, TracePlan plan) {}

  private final double[] frequencies;
  private final Supplier<SpectralWorker> workers;
  private final Reach reach;
  private final List<Output> outputs;
  private final @Nullable SecondPass secondPass;

  private SpectralPlan(
      double[] frequencies,
      Supplier<SpectralWorker> workers,
      Reach reach,
      List<Output> outputs,
      @Nullable SecondPass secondPass) {
    this.frequencies = frequencies.clone();
    this.workers = workers;
    this.reach = reach;
    this.outputs = List.copyOf(outputs);
    this.secondPass = secondPass;
  }

  /**
   * A plan that gives the declared outputs. The supplier is called once for each thread.
   *
   * @param frequencies the rows of the plane that the workers will see, any from 0 to Nyquist
   */
  public static SpectralPlan of(double[] frequencies, Supplier<SpectralWorker> workers) {
    return new SpectralPlan(frequencies, workers, Reach.NONE, List.of(), null);
  }

  /** This plan with a plane that extends so many samples above and below each span. */
  public SpectralPlan reaching(int above, int below) {
    return new SpectralPlan(frequencies, workers, new Reach(above, below, 0), outputs, secondPass);
  }

  /** This plan with outputs that depend on the parameters, in place of the declared ones. */
  public SpectralPlan withOutputs(List<Output> planned) {
    return new SpectralPlan(frequencies, workers, reach, planned, secondPass);
  }

  /** This plan followed by a pass across traces; see {@link SecondPass}. */
  public SpectralPlan thenAcrossTraces(int channels, TracePlan plan) {
    return new SpectralPlan(frequencies, workers, reach, outputs, new SecondPass(channels, plan));
  }

  /** The rows of the workers' plane. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** A worker for one thread. */
  public SpectralWorker newWorker() {
    return workers.get();
  }

  /** How far the plane extends around each span. */
  public Reach reach() {
    return reach;
  }

  /** The outputs, or none if they are the declared ones. */
  public List<Output> outputs() {
    return outputs;
  }

  /** The pass across traces, if there is one. */
  public Optional<SecondPass> secondPass() {
    return Optional.ofNullable(secondPass);
  }
}
