package org.spectrace.desktop.api.figure;

import org.spectrace.core.step.Output;

/** Reads a section between its samples, one column at a time. Angles and classes are not mixed. */
final class TraceSampler {
  private final Section section;
  private final ColourScale colours;
  private final Region region;
  private final boolean smooth;
  private final boolean wavelet;
  private final float[] trace;

  TraceSampler(Section section, ColourScale colours, Region region, boolean smooth) {
    this.section = section;
    this.colours = colours;
    this.region = region;
    this.smooth = smooth && interpolates(colours);
    wavelet = this.smooth && colours.kind() == Output.Scale.SIGNED && !section.isMap();
    trace = new float[section.down().count()];
  }

  static boolean interpolates(ColourScale colours) {
    return colours.kind() != Output.Scale.ANGLE && colours.kind() != Output.Scale.CLASSES;
  }

  /** Fills the part of the trace in sight at a fractional column, with NaN for blanks. */
  void load(double column) {
    int last = section.across().count() - 1;
    int near = clamp((int) Math.round(column), last);
    int far = clamp(column < near ? near - 1 : near + 1, last);
    float weight = smooth ? (float) Math.min(0.5, Math.abs(column - near)) : 0;
    int end = clamp((int) region.bottom() + 3, trace.length - 1);
    for (int sample = clamp((int) region.top() - 2, end); sample <= end; sample++) {
      float value = section.answer(near, sample);
      float other = section.answer(far, sample);
      if (colours.isBlank(value)) {
        trace[sample] = Float.NaN;
      } else {
        trace[sample] = colours.isBlank(other) ? value : (1 - weight) * value + weight * other;
      }
    }
  }

  /** A wavelet follows a Catmull-Rom curve; other values, which may jump, a straight line. */
  float valueAt(double sample) {
    int above = (int) Math.floor(sample);
    float t = (float) (sample - above);
    float b = at(above);
    float c = at(above + 1);
    float value = smooth ? b + t * (c - b) : Float.NaN;
    if (wavelet) {
      float bendAbove = at(above - 1) - 2 * b + c;
      float bendBelow = b - 2 * c + at(above + 2);
      value -= 0.5f * t * (1 - t) * ((1 - t) * bendAbove + t * bendBelow);
    }
    if (Float.isNaN(value)) {
      return t < 0.5f ? b : c;
    }
    return value;
  }

  private float at(int sample) {
    return trace[clamp(sample, trace.length - 1)];
  }

  private static int clamp(int index, int last) {
    return Math.max(0, Math.min(last, index));
  }
}
