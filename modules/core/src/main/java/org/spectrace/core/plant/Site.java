package org.spectrace.core.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.MapSetup;

/** What a {@link Body} is told: its options, the horizon, and the data around that. */
public final class Site implements MapSetup {
  private static final double USUAL_HALF_WINDOW_MS = 100;
  private static final int SAMPLED_TRACES = 500;

  private final Volume volume;
  private final Values values;
  private final Optional<Layer> zone;
  private final Consumer<String> warnings;
  private final int halfWindow;
  private final Horizon horizon;

  Site(
      Volume volume,
      Extraction along,
      Values values,
      Consumer<String> warnings,
      Progress progress) {
    this.volume = volume;
    this.values = values;
    this.warnings = warnings;
    zone = along.zone();
    halfWindow =
        (int)
            Math.ceil(
                DataShape.of(volume).time(USUAL_HALF_WINDOW_MS) / volume.sampling().interval());
    horizon = onSignal(along.surface(), progress);
  }

  private Horizon onSignal(Horizon surface, Progress progress) {
    Range recorded = new Range(sampling().start(), sampling().end());
    double[] times = surface.times();
    float[] samples = new float[sampling().count()];
    int[] picked = surface.picked().toArray();
    int lost = 0;
    for (int i = 0; i < picked.length; i++) {
      progress.checkpoint(i, picked.length);
      int trace = picked[i];
      if (!recorded.contains(times[trace]) || isSilent(trace, windowAt(times[trace]), samples)) {
        times[trace] = Double.NaN;
        lost++;
      }
    }
    if (lost == picked.length) {
      throw new InputException(
          surface.name()
              + " has no pick with signal around it on traces that run from "
              + Numbers.brief(recorded.from())
              + " to "
              + Unit.TIME.format(recorded.to(), sampling().domain())
              + "; check its unit and the shift.");
    }
    if (lost > 0) {
      warn(
          lost
              + " picks of "
              + surface.name()
              + " lie in silence or beyond the traces' ends, and nothing is planted there.");
    }
    return new Horizon(surface.name(), surface.geometry(), times);
  }

  private boolean isSilent(int trace, Span window, float[] samples) {
    volume.read(trace, window, samples);
    return Floats.peak(samples, window.from(), window.to()) == 0;
  }

  private Span windowAt(double time) {
    int middle = sampling().nearest(time);
    return new Span(middle, middle + 1).widened(halfWindow, halfWindow, sampling().count());
  }

  /** The samples within about 100 ms of the horizon, on traces spread over it. None is silent. */
  public List<float[]> surroundings() {
    return spread(horizon.picked().toArray(), SAMPLED_TRACES)
        .mapToObj(
            trace -> {
              Span window = windowAt(horizon.time(trace));
              return Arrays.copyOfRange(volume.trace(trace), window.from(), window.to());
            })
        .toList();
  }

  private static IntStream spread(int[] traces, int most) {
    int taken = Math.min(most, traces.length);
    return IntStream.range(0, taken).map(i -> traces[(int) ((i + 0.5) * traces.length / taken)]);
  }

  /** The horizon after any shift, with only the picks that have signal around them. */
  @Override
  public Horizon horizon() {
    return horizon;
  }

  @Override
  public Optional<Layer> zone() {
    return zone;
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
    return volume.sampling();
  }

  @Override
  public Geometry geometry() {
    return volume.geometry();
  }

  @Override
  public List<float[]> surveyTraces(int count) {
    return spread(horizon.picked().toArray(), count).mapToObj(volume::trace).toList();
  }

  @Override
  public void warn(String sentence) {
    warnings.accept(sentence);
  }
}
