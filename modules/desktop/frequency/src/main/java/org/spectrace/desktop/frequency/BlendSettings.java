package org.spectrace.desktop.frequency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.Settings;

/** What the user has set of a blend. Whatever is unset, or makes no sense, follows the data. */
record BlendSettings(Settings settings, Sampling sampling) {
  static final int CHANNELS = 3;

  private static final String FREQUENCY = "blend.frequency.";
  private static final String RANGE = "blend.range.";
  private static final String TIMES = "blend.times";
  private static final String DARKEN = "blend.darken";

  /** All three frequencies, or none. */
  private List<Double> frequencies() {
    List<Double> set =
        IntStream.rangeClosed(1, CHANNELS)
            .mapToObj(channel -> settings.number(FREQUENCY + channel, -1))
            .toList();
    return set.stream().allMatch(this::fits) ? set : List.of();
  }

  /** The frequencies that are set, or else those that a spectrum suggests. */
  List<Double> frequenciesFor(MeanSpectrum spectrum) {
    return frequencies().isEmpty()
        ? Arrays.stream(SpectrumInSight.suggestion(spectrum, sampling)).boxed().toList()
        : frequencies();
  }

  /**
   * Changes one of the frequencies on show, and keeps the others as they are.
   *
   * @throws InputException if the data cannot hold it
   */
  void setFrequency(List<Double> onShow, int channel, double frequency) {
    if (!fits(frequency)) {
      throw new InputException(
          "Give a number above 0, up to the Nyquist limit of "
              + Unit.FREQUENCY.format(sampling.nyquist(), sampling.domain())
              + ".");
    }
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < CHANNELS; i++) {
      all.put(FREQUENCY + (i + 1), Numbers.exact(i == channel ? frequency : onShow.get(i)));
    }
    settings.setAll(all);
  }

  Optional<ColourRange> range(int channel) {
    return settings.get(RANGE + (channel + 1)).flatMap(ColourRange::parse);
  }

  /**
   * Sets a channel's range, or with no text lets it follow the data.
   *
   * @throws InputException if the text is not a range
   */
  void setRange(int channel, String text) {
    if (!text.isEmpty() && ColourRange.parse(text).isEmpty()) {
      throw new InputException("A range is LOW:HIGH, the lesser first; empty fits it to the data.");
    }
    settings.set(RANGE + (channel + 1), text);
  }

  /** The step that darkens the blend at edges, if that is wanted and one is installed. */
  Optional<Step> darkener() {
    return Steps.installed().edgeMarker().filter(any -> settings.number(DARKEN, 0) == 1);
  }

  void setDarkened(boolean darkened) {
    settings.set(DARKEN, darkened ? "1" : "");
  }

  /**
   * The darkening step's call: as the study's chain has it, with the user's options, or else the
   * usual one.
   */
  Optional<StepCall> edgesCall(Chain chain, ChainEditor editor) {
    return darkener()
        .map(
            step ->
                chain.calls().stream()
                    .filter(call -> call.id().equals(step.id()))
                    .findFirst()
                    .orElseGet(() -> editor.usualCall(step)));
  }

  /** The part of a section whose spectrum is taken. */
  Span samples() {
    return settings
        .get(TIMES)
        .flatMap(ColourRange::parse)
        .map(times -> new Span(sampling.nearest(times.low()), sampling.nearest(times.high()) + 1))
        .orElseGet(sampling::all);
  }

  /** Goes back to suggested frequencies and fitted ranges, from this part of a section. */
  void suggest(Span samples) {
    Range times = new Range(sampling.timeAt(samples.from()), sampling.timeAt(samples.to() - 1));
    settings.set(TIMES, samples.equals(sampling.all()) ? "" : times.toString());
    for (int channel = 1; channel <= CHANNELS; channel++) {
      settings.set(FREQUENCY + channel, "");
      settings.set(RANGE + channel, "");
    }
  }

  private boolean fits(double frequency) {
    return frequency > 0 && frequency <= sampling.nyquist();
  }
}
