package org.spectrace.desktop.frequency;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.model.ChainEditor;

/** The mean spectrum of a scene's filtered traces: those of a section, or those about a map. */
final class SpectrumInSight {
  private static final int MOST_TRACES = 200;

  /** Above and below a map, on data sampled at 1 to 4 ms. */
  private static final double HALF_WINDOW_MS = 96;

  private SpectrumInSight() {}

  /**
   * Reads and filters an even spread of the traces.
   *
   * @param front filters and a transform, which plays no part
   * @param samples the part of a section to take
   */
  static MeanSpectrum of(Scene scene, Chain front, Span samples, Progress progress) {
    Chain filters = filtersOf(front);
    Volume volume = scene.volume();
    Request request =
        scene
            .slice()
            .surface()
            .map(surface -> about(surface, volume))
            .orElseGet(() -> along(scene.slice(), samples));
    Supplier<float[][]> filtered =
        () -> Analysis.plan(volume, filters).compute(request, Execution.allCores(progress))[0];
    return MeanSpectrum.of(
        volume.sampling(),
        request.size() == 0
            ? new float[0][]
            : FieldTitles.of(filters, Steps.installed()).during(filtered));
  }

  /** A chain without the transform that ends it. */
  static Chain filtersOf(Chain front) {
    return ChainEditor.without(front, front.calls().size() - 1);
  }

  /** The low, middle and high frequencies, as round numbers. */
  static double[] suggestion(MeanSpectrum spectrum, Sampling sampling) {
    return Arrays.stream(spectrum.blendFrequencies()).map(f -> round(f, sampling)).toArray();
  }

  /** Two digits, but whole numbers from 100 to 200. */
  static double round(double frequency, Sampling sampling) {
    int digits = frequency >= 100 && frequency < 200 ? 3 : 2;
    return Math.min(sampling.nyquist(), Double.parseDouble(Numbers.rounded(frequency, digits)));
  }

  private static Request along(Slice slice, Span samples) {
    IntStream traces = IntStream.range(0, slice.columns()).map(slice::trace);
    return Request.of(spread(traces.filter(trace -> trace != Geometry.NO_TRACE)), samples);
  }

  private static Request about(Surface surface, Volume volume) {
    Horizon top = surface.extraction(volume).surface();
    Horizon base =
        surface instanceof Surface.Along along
                && !along.options().containsKey(Extraction.STRATAL.name())
            ? along.base().orElse(top)
            : top;
    Sampling sampling = volume.sampling();
    int half = (int) Math.round(DataShape.of(volume).time(HALF_WINDOW_MS) / sampling.interval());
    int[] traces = spread(top.picked());
    return Request.varying(
        traces,
        position -> {
          int first = sampling.nearest(top.time(traces[position]));
          int last = Math.max(first, sampling.nearest(base.time(traces[position])));
          return new Span(first, last + 1).widened(half, half, sampling.count());
        });
  }

  private static int[] spread(IntStream traces) {
    int[] all = traces.toArray();
    int count = Math.min(MOST_TRACES, all.length);
    return IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]).toArray();
  }
}
