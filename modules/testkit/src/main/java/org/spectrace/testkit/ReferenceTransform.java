package org.spectrace.testkit;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;
import org.spectrace.core.step.TransformWorker;

/**
 * A short-time Fourier transform as its defining sum, in double precision. With it a spectral
 * attribute can be tested while no transform is installed. Its id is {@code reference}, and it
 * takes {@code --window} and {@code --taper}.
 */
public final class ReferenceTransform implements Transform {
  private static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 0, 1e6).byDefault(128.0);
  private static final Parameter<Taper> TAPER =
      Parameter.choice("taper", "Taper", Taper.class).byDefault(Taper.HANN);

  @Override
  public Declaration declaration() {
    return Declaration.of("reference", "Reference", "The defining sum.")
        .withParameters(WINDOW, TAPER);
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    double[] window =
        setup.get(TAPER).half(Taper.halfLength("--window", setup.get(WINDOW), setup.sampling()));
    return TransformPlan.of(
        Reach.samples(window.length - 1),
        () -> new Sum(window, setup.frequencies(), setup.sampling().interval() / 1000));
  }

  private static final class Sum implements TransformWorker {
    private final int half;
    private final double seconds;
    private final double[][] cosines;
    private final double[][] sines;
    private float[] trace = {};

    Sum(double[] window, double[] frequencies, double seconds) {
      this.seconds = seconds;
      half = window.length - 1;
      double total = IntStream.rangeClosed(-half, half).mapToDouble(n -> window[Math.abs(n)]).sum();
      cosines = new double[frequencies.length][2 * half + 1];
      sines = new double[frequencies.length][2 * half + 1];
      for (int row = 0; row < frequencies.length; row++) {
        for (int n = -half; n <= half; n++) {
          double angle = -2 * Math.PI * frequencies[row] * n * seconds;
          cosines[row][n + half] = 2 / total * window[Math.abs(n)] * Math.cos(angle);
          sines[row][n + half] = 2 / total * window[Math.abs(n)] * Math.sin(angle);
        }
      }
    }

    @Override
    public void load(float[] next, Span span) {
      trace = next;
    }

    @Override
    public void compute(Span block, PlaneBuffer plane) {
      for (int row = 0; row < cosines.length; row++) {
        for (int i = 0; i < block.length(); i++) {
          sum(row, block.from() + i, plane, i);
        }
      }
    }

    private void sum(int row, int sample, PlaneBuffer plane, int i) {
      double real = 0;
      double imaginary = 0;
      double realSlope = 0;
      double imaginarySlope = 0;
      for (int n = -Math.min(half, sample); n <= half && sample + n < trace.length; n++) {
        double x = trace[sample + n] * cosines[row][n + half];
        double y = trace[sample + n] * sines[row][n + half];
        real += x;
        imaginary += y;
        realSlope += 2 * Math.PI * n * seconds * y;
        imaginarySlope -= 2 * Math.PI * n * seconds * x;
      }
      plane.energy()[row][i] = (float) (real * real + imaginary * imaginary);
      if (plane.real().length > 0) {
        plane.real()[row][i] = (float) real;
        plane.imaginary()[row][i] = (float) imaginary;
      }
      if (plane.realSlope().length > 0) {
        plane.realSlope()[row][i] = (float) realSlope;
        plane.imaginarySlope()[row][i] = (float) imaginarySlope;
      }
    }
  }
}
