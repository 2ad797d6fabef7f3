package org.spectrace.filters.pca;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FractionalShift;
import org.spectrace.core.signal.Smoother;

/** The traces around a window, scaled to unit energy and made ready to be read between samples. */
final class FineTraces {
  /** Values kept for each sample. Straight lines join them, within 2% at half of Nyquist. */
  static final int FINENESS = 4;

  private final Steering steering;
  private final CellCache<Trace> cache;
  private final Smoother highCut;
  private final FractionalShift[] shifts = new FractionalShift[FINENESS];
  private final float[] scaled;
  private final float[] shifted;

  /** One trace, in the rows of {@link Steering}. */
  static final class Trace {
    private final float[] smooth;
    private final float[] fine;
    private boolean live;

    private Trace(Steering steering) {
      smooth = steering.newRow();
      fine = new float[FINENESS * smooth.length];
    }

    /** The trace without the noise above its band, for measuring dip. */
    float[] smooth() {
      return smooth;
    }

    /** The trace so many samples after an index of its row; exactly 0 in a mute. */
    float at(int index, float delay) {
      return between(fine, FINENESS * index, FINENESS * delay);
    }
  }

  /** Room for a patch of so many rows and columns. */
  FineTraces(Steering steering, int rows, int columns) {
    this.steering = steering;
    cache = new CellCache<>(rows, columns, () -> new Trace(steering));
    highCut = steering.hann(2);
    Arrays.setAll(shifts, part -> new FractionalShift((double) part / FINENESS));
    scaled = steering.newRow();
    shifted = steering.newRow();
  }

  /** A row's value at an offset from an index, on a straight line; 0 beyond its ends. */
  static float between(float[] row, int index, float offset) {
    float whole = (float) Math.floor(offset);
    int at = index + (int) whole;
    return at < 0 || at >= row.length - 1
        ? 0
        : row[at] + (offset - whole) * (row[at + 1] - row[at]);
  }

  /** The trace in a cell, or null if it is missing or dead. */
  @Nullable Trace get(Window.Source source, int row, int column) {
    float[] samples = source.trace(row, column);
    if (samples == null) {
      return null;
    }
    Trace trace = cache.get(row, column, empty -> load(samples, empty));
    return trace.live ? trace : null;
  }

  private void load(float[] samples, Trace trace) {
    double energy = 0;
    for (int i = 0; i < steering.samples(); i++) {
      energy += (double) samples[i] * samples[i];
    }
    trace.live = energy > 0;
    if (!trace.live) {
      return;
    }
    int top = steering.top();
    double factor = 1 / Math.sqrt(energy);
    for (int i = 0; i < steering.samples(); i++) {
      scaled[top + i] = (float) (factor * samples[i]);
    }
    highCut.apply(scaled, steering.from(), steering.to(), trace.smooth);
    Span span = new Span(top - 1, top + steering.samples());
    for (int part = 0; part < FINENESS; part++) {
      if (part > 0) {
        shifts[part].apply(scaled, span, shifted);
      }
      float[] values = part == 0 ? scaled : shifted;
      for (int i = span.from(); i < span.to(); i++) {
        trace.fine[FINENESS * i + part] = scaled[i] == 0 && scaled[i + 1] == 0 ? 0 : values[i];
      }
    }
  }
}
