package org.spectrace.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformSetup;

/** The engine's answers to a step that is planning. */
class StepSetup implements Setup {
  private final Values values;
  private final Pipeline upstream;
  private final Consumer<String> warnings;

  StepSetup(Values values, Pipeline upstream, Consumer<String> warnings) {
    this.values = values;
    this.upstream = upstream;
    this.warnings = warnings;
  }

  private StepSetup(StepSetup other) {
    this(other.values, other.upstream, other.warnings);
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return values.get(parameter);
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    return values.find(parameter);
  }

  @Override
  public Sampling sampling() {
    return upstream.volume().sampling();
  }

  @Override
  public Geometry geometry() {
    return upstream.volume().geometry();
  }

  @Override
  public List<float[]> surveyTraces(int count) {
    int total = geometry().traceCount();
    int taken = Math.min(count, total);
    int[] spread = new int[taken];
    Arrays.setAll(spread, i -> (int) ((i + 0.5) * total / taken));
    float[][] traces = new float[taken][];
    Scheduler.run(
        upstream,
        Request.of(spread, sampling().all()),
        (position, span, outputs) -> traces[position] = outputs[0].clone(),
        Execution.allCores());
    return Arrays.stream(traces).filter(trace -> Floats.peak(trace, 0, trace.length) > 0).toList();
  }

  @Override
  public void warn(String sentence) {
    warnings.accept(sentence);
  }

  /** The setup of a spectral attribute. */
  static final class ForAttribute extends StepSetup implements SpectralSetup {
    private final Transform transform;
    private final Setup transformSetup;
    private final Optional<Layer> layer;

    ForAttribute(StepSetup own, Transform transform, Setup transformSetup, Optional<Layer> layer) {
      super(own);
      this.layer = layer;
      this.transform = transform;
      this.transformSetup = transformSetup;
    }

    @Override
    public double[] frequencies() {
      return transformSetup.get(Transform.FREQUENCIES).values();
    }

    @Override
    public Optional<Layer> layer() {
      return layer;
    }

    @Override
    public Resolution resolution(double frequency) {
      return StepFailure.guarded(
          transform.id(), () -> transform.resolution(transformSetup, frequency));
    }
  }

  /** The setup of a map attribute. */
  static final class ForMap extends StepSetup implements MapSetup {
    private final Horizon horizon;
    private final Optional<Layer> zone;

    ForMap(StepSetup own, Horizon horizon, Optional<Layer> zone) {
      super(own);
      this.horizon = horizon;
      this.zone = zone;
    }

    @Override
    public Horizon horizon() {
      return horizon;
    }

    @Override
    public Optional<Layer> zone() {
      return zone;
    }
  }

  /** The setup of a transform. */
  static final class ForTransform extends StepSetup implements TransformSetup {
    private final double[] frequencies;
    private final Set<Capability> needs;

    ForTransform(StepSetup own, double[] frequencies, Set<Capability> needs) {
      super(own);
      this.frequencies = frequencies;
      this.needs = Set.copyOf(needs);
    }

    @Override
    public double[] frequencies() {
      return frequencies.clone();
    }

    @Override
    public Set<Capability> needs() {
      return needs;
    }
  }
}
