package org.spectrace.attributes.thinbedclass;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.TraceWorker;

/** Runs each part of a trace through the stages of the wavelet that it has, on one thread. */
final class Classifier implements TraceWorker {
  private final double[] periods;
  private final Map<Double, List<Stage>> stagesByPeriod;
  private final Reach reach;
  private final Map<Stage, BedFitter> fitters = new HashMap<>();
  private final float[] trace;
  private final float[] unwanted;

  /** The wavelet has a period at each sample, and each period its stages, thinnest first. */
  Classifier(double[] periods, Map<Double, List<Stage>> stagesByPeriod, Reach reach) {
    this.periods = periods;
    this.stagesByPeriod = stagesByPeriod;
    this.reach = reach;
    trace = new float[periods.length];
    unwanted = new float[periods.length];
  }

  @Override
  public void compute(Neighbourhood input, Span span, float[][] outputs) {
    Span read = reach.around(span, trace.length);
    Floats.normalise(input.trace(), read.from(), read.to(), trace);
    Arrays.fill(outputs[0], span.from(), span.to(), 0);
    int from = span.from();
    for (int to = from + 1; to <= span.to(); to++) {
      if (to == span.to() || periods[to] != periods[from]) {
        classify(new Span(from, to), outputs);
        from = to;
      }
    }
  }

  private void classify(Span part, float[][] outputs) {
    List<Stage> stages = Objects.requireNonNull(stagesByPeriod.get(periods[part.from()]));
    for (int number = stages.size(); number > 0; number--) {
      Stage stage = stages.get(number - 1);
      BedFitter fitter = fitters.computeIfAbsent(stage, own -> own.newFitter(trace.length));
      float[] marks = outputs.length > 1 ? outputs[number] : unwanted;
      stage.mark(fitter, trace, part, marks, outputs[0], number);
    }
  }
}
