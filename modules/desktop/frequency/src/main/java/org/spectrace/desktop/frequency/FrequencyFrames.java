package org.spectrace.desktop.frequency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Section;

/**
 * Amplitude at each of a transform's frequencies, ready to play.
 *
 * @param frequencies ascending
 * @param sections one for each
 * @param middle the middle of the data's band
 */
record FrequencyFrames(List<Double> frequencies, List<Section> sections, double middle) {
  /** More would play no more smoothly. */
  private static final int MOST = 240;

  /** The frames on show stay in memory while the next are computed. */
  private static final int SHARE_OF_MEMORY = 5;

  /** The chain ends with its transform. */
  static FrequencyFrames compute(Scene scene, Chain front, Progress progress) {
    Volume volume = scene.volume();
    double[] all = frequenciesOf(front, DataShape.of(volume));
    long values =
        scene
            .slice()
            .surface()
            .map(surface -> valuesOnMap(surface, volume))
            .orElseGet(() -> (long) scene.slice().columns() * volume.sampling().count());
    long room = Runtime.getRuntime().maxMemory() / SHARE_OF_MEMORY / (Float.BYTES * values);
    double[] kept = thinned(all, (int) Math.max(1, Math.min(MOST, room)));
    if (kept.length < all.length) {
      scene.warn(
          "The slider has room for "
              + kept.length
              + " of the transform's "
              + all.length
              + " frequencies; narrow “Frequencies” for finer steps.");
    }
    MeanSpectrum spectrum = SpectrumInSight.of(scene, front, volume.sampling().all(), progress);
    List<Section> sections = SpectralAmplitude.at(scene, front, kept, progress);
    return new FrequencyFrames(
        Arrays.stream(kept).boxed().toList(), sections, spectrum.quantile(0.5));
  }

  /** Every one, or every second or third and so on, so that at most so many remain. */
  static double[] thinned(double[] all, int most) {
    int stride = (all.length + most - 1) / most;
    return IntStream.iterate(0, i -> i < all.length, i -> i + stride)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  /** Each stratal slice is a map, and each map is held twice while it is laid out. */
  private static long valuesOnMap(Surface surface, Volume volume) {
    int maps =
        HorizonAnalysis.plan(volume, Chain.EMPTY, Steps.of(), surface.extraction(volume))
            .outputs()
            .size();
    return 2L * maps * volume.geometry().rows() * volume.geometry().columns();
  }

  private static double[] frequenciesOf(Chain front, DataShape data) {
    StepCall transform = front.calls().get(front.calls().size() - 1);
    List<Parameter<?>> parameters = Steps.installed().get(transform.id()).parameters();
    return FieldTitles.of(parameters)
        .during(() -> Values.of(parameters, transform.options(), data))
        .get(Transform.FREQUENCIES)
        .values();
  }

  int nearest(double frequency) {
    return IntStream.range(0, frequencies.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(frequencies.get(i) - frequency)))
        .orElseThrow();
  }
}
