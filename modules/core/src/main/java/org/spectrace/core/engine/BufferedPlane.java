package org.spectrace.core.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Arctangent;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.PeakFinder;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.PlaneBuffer;

/** Some rows of the plane that a transform has filled. */
final class BufferedPlane implements Plane {
  private final PlaneBuffer buffer;
  private final double[] frequencies;
  private final int[] bufferRows;
  private final float[][] energy;
  private final Map<PeakFinder.Refinement, PeakFinder> finders =
      new EnumMap<>(PeakFinder.Refinement.class);
  private final Set<PeakFinder.Refinement> searched = EnumSet.noneOf(PeakFinder.Refinement.class);
  private float[] heldAngles = {};
  private int trace;
  private Span span = new Span(0, 0);
  private int origin;
  private double scale = 1;

  BufferedPlane(PlaneBuffer buffer, double[] bufferFrequencies, double[] frequencies) {
    this.buffer = buffer;
    this.frequencies = frequencies;
    bufferRows = new int[frequencies.length];
    Arrays.setAll(bufferRows, row -> Arrays.binarySearch(bufferFrequencies, frequencies[row]));
    energy = new float[frequencies.length][];
    Arrays.setAll(energy, row -> buffer.energy()[bufferRows[row]]);
  }

  void moveTo(int newTrace, Span held, double amplitudeScale) {
    trace = newTrace;
    span = held;
    origin = held.from();
    scale = amplitudeScale;
    searched.clear();
  }

  @Override
  public int rows() {
    return frequencies.length;
  }

  @Override
  public double frequency(int row) {
    return frequencies[row];
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public int traceIndex() {
    return trace;
  }

  @Override
  public double energy(int row, int sample) {
    return energy[row][sample - origin] * (scale * scale);
  }

  @Override
  public double phase(int row, int sample) {
    float real = at(buffer.real(), row, sample);
    float imaginary = at(buffer.imaginary(), row, sample);
    return real == 0 && imaginary == 0 ? 0 : Math.atan2(imaginary, real);
  }

  @Override
  public void phaseInDegrees(int row, Span samples, float[] angles) {
    Span held = new Span(samples.from() - origin, samples.to() - origin);
    if (heldAngles.length < held.to()) {
      heldAngles = new float[held.to()];
    }
    Arctangent.degrees(row(buffer.real(), row), row(buffer.imaginary(), row), held, heldAngles);
    System.arraycopy(heldAngles, held.from(), angles, samples.from(), samples.length());
  }

  @Override
  public void complex(int row, Span samples, float[] real, float[] imaginary) {
    float[] heldReal = row(buffer.real(), row);
    float[] heldImaginary = row(buffer.imaginary(), row);
    for (int sample = samples.from(); sample < samples.to(); sample++) {
      real[sample] = Floats.saturated(scale * heldReal[sample - origin]);
      imaginary[sample] = Floats.saturated(scale * heldImaginary[sample - origin]);
    }
  }

  @Override
  public double phaseSlope(int row, int sample) {
    double real = at(buffer.real(), row, sample);
    double imaginary = at(buffer.imaginary(), row, sample);
    double power = real * real + imaginary * imaginary;
    // The imaginary part of W′/W.
    double cross =
        real * at(buffer.imaginarySlope(), row, sample)
            - imaginary * at(buffer.realSlope(), row, sample);
    return power == 0 ? 0 : cross / power;
  }

  @Override
  public float[][] scaledEnergy() {
    return energy;
  }

  @Override
  public double amplitudeScale() {
    return scale;
  }

  @Override
  public PeakFinder peaks(PeakFinder.Refinement refinement) {
    PeakFinder finder =
        finders.computeIfAbsent(refinement, key -> new PeakFinder(frequencies, key));
    if (searched.add(refinement)) {
      finder.find(energy, 0, span.length());
    }
    return finder;
  }

  private float at(float[][] part, int row, int sample) {
    return row(part, row)[sample - origin];
  }

  private float[] row(float[][] part, int row) {
    if (part.length == 0) {
      throw new IllegalStateException(
          "The attribute reads a part of the plane that its needs() omit");
    }
    return part[bufferRows[row]];
  }
}
