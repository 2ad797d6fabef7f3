package org.spectrace.filters.pca;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.TraceWorker;

/** The filter on one thread: a window for each time gate, which slides from trace to trace. */
final class SlidingPca implements TraceWorker {
  private final Footprint footprint;
  private final int kept;
  private final Consumer<String> warnings;
  private final @Nullable Flattener flattener;
  private final Window[] windows;
  private final double[][] tapers;
  private final Components components;
  private final double[] weights;
  private final double[] rebuilt;
  private final double[] blend;
  private boolean warned;

  SlidingPca(
      Footprint footprint,
      Gates gates,
      int kept,
      @Nullable Steering steering,
      Consumer<String> warnings) {
    flattener = steering == null ? null : new Flattener(footprint, steering);
    this.footprint = footprint;
    this.kept = kept;
    this.warnings = warnings;
    windows = new Window[gates.count()];
    Arrays.setAll(
        windows,
        gate ->
            new Window(footprint.rows(), footprint.columns(), gates.span(gate), steering != null));
    tapers = new double[gates.count()][];
    Arrays.setAll(tapers, gates::taper);
    weights = new double[windows[0].slots()];
    components = new Components(weights.length, kept + 1);
    rebuilt = new double[gates.longest()];
    blend = new double[gates.samples()];
  }

  @Override
  public void compute(Neighbourhood input, Span span, float[][] outputs) {
    int trace = input.index(0, 0);
    int row = footprint.geometry().row(trace);
    int column = footprint.geometry().column(trace);
    Window.Source source = (atRow, atColumn) -> input.trace(atRow - row, atColumn - column);
    if (flattener != null) {
      source = flattener.around(trace, source);
    }
    // Every gate's window has the same slots.
    int centre = windows[0].slot(row, column);
    float[] output = outputs[0];
    if (windows.length == 1) {
      float[] standard = filter(windows[0], trace, centre, source);
      windows[0].trace(centre).restore(standard, span, output);
    } else {
      Arrays.fill(blend, span.from(), span.to(), 0);
      for (int gate = 0; gate < windows.length; gate++) {
        Window window = windows[gate];
        if (window.gate().from() < span.to() && window.gate().to() > span.from()) {
          addGate(filter(window, trace, centre, source), window.trace(centre), gate);
        }
      }
      Floats.saturate(blend, span.from(), span.to(), output);
    }
    Mute.restore(input.trace(), span, output);
  }

  /** Moves a window to a trace, and rebuilds its standardised samples from the kept components. */
  private float[] filter(Window window, int trace, int centre, Window.Source source) {
    window.cover(footprint.rowsAround(trace), footprint.columnsAround(trace), source);
    Arrays.fill(weights, 0);
    if (window.live(centre)) {
      components.find(window, kept);
      for (int k = 0; k < components.count(); k++) {
        Weights.add(components.eigenvector(k)[centre], components.eigenvector(k), weights);
      }
      if (flattener == null && !warned && Flatness.dips(window, components)) {
        warned = true;
        warnings.accept(Flatness.WARNING);
      }
    }
    return window.combine(weights);
  }

  private void addGate(float[] standard, StandardTrace units, int gate) {
    double[] taper = tapers[gate];
    Floats.widen(standard, taper.length, rebuilt);
    units.restore(rebuilt, taper);
    int top = windows[gate].gate().from();
    for (int i = 0; i < taper.length; i++) {
      blend[top + i] += rebuilt[i];
    }
  }
}
