package org.spectrace.desktop.workbench.trace;

import java.util.List;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.engine.TimeFrequency;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

/** One trace under one transform, ready to draw. */
record TracePlane(String transformTitle, TimeFrequency plane, Section section, Section trace) {
  /** The chain ends with its transform. */
  static TracePlane compute(Volume volume, Chain chain, Steps steps, int trace, Progress progress) {
    TimeFrequency plane =
        FieldTitles.of(chain, steps)
            .during(() -> TimeFrequency.of(volume, chain, steps, trace, progress));
    Sampling sampling = volume.sampling();
    double[] frequencies = plane.frequencies();
    float[][] values = new float[frequencies.length][sampling.count()];
    for (int row = 0; row < values.length; row++) {
      for (int sample = 0; sample < sampling.count(); sample++) {
        values[row][sample] = plane.amplitude(row, sample);
      }
    }
    Domain domain = sampling.domain();
    Ruler across =
        Ruler.of(
            domain.spectralTitle(),
            Unit.FREQUENCY.symbol(domain),
            frequencies.length,
            row -> frequencies[row]);
    Output amplitude =
        new Output("amplitude", "Amplitude", Unit.NONE, Output.Scale.MAGNITUDE, List.of());
    StepCall transform = chain.calls().get(chain.calls().size() - 1);
    String options = Chain.of(transform).toString().substring(transform.id().length()).strip();
    String title =
        steps.get(transform.id()).declaration().title() + (options.isEmpty() ? "" : " " + options);
    float[][] input = {volume.trace(trace)};
    return new TracePlane(
        title,
        plane,
        Section.of(amplitude, domain, across, Ruler.of(sampling), values),
        Section.of(
            Output.SEISMIC,
            domain,
            Ruler.of("Trace", "", 1, column -> 1),
            Ruler.of(sampling),
            input));
  }
}
