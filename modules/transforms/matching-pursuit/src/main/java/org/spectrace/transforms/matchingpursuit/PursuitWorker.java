package org.spectrace.transforms.matchingpursuit;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.TransformSetup;
import org.spectrace.core.step.TransformWorker;

/** Fills a plane with a trace's atoms and a linear transform of what they leave. */
final class PursuitWorker implements TransformWorker {
  private final TransformSetup setup;
  private final AtomShape wavelet;
  private final double share;
  private final Pursuit pursuit;
  private final TransformWorker linear;
  private final float[] remainder;
  private @Nullable AtomPainter painter;
  private @Nullable PlaneBuffer complex;

  /** A worker that stops when {@code share} of the energy is left. */
  PursuitWorker(TransformSetup setup, Dictionary dictionary, double share, TransformWorker linear) {
    this.setup = setup;
    this.share = share;
    this.linear = linear;
    wavelet = dictionary.wavelet();
    remainder = new float[setup.sampling().count()];
    pursuit = new Pursuit(dictionary, remainder.length);
  }

  @Override
  public void load(float[] trace, Span span) {
    if (!pursuit.run(trace, share)) {
      setup.warn(
          "On some traces the atoms could not reach matching-pursuit "
              + MatchingPursuit.RESIDUAL
              + ", so more is left blurred; raise it, or lower "
              + MatchingPursuit.LOWEST
              + ".");
    }
    pursuit.remainder(remainder);
    linear.load(remainder, span);
  }

  @Override
  public void compute(Span block, PlaneBuffer plane) {
    float[][] energy = plane.energy();
    // The engine's blocks are known only from its plane, which is the same on every call.
    if (painter == null || complex == null) {
      double seconds = setup.sampling().radiansPerSample(1) / (2 * Math.PI);
      complex =
          plane.real().length > 0
              ? plane
              : new PlaneBuffer(energy.length, energy[0].length, Set.of(Capability.PHASE));
      painter = new AtomPainter(wavelet, setup.frequencies(), seconds, complex);
    }
    linear.compute(block, complex);
    painter.paint(pursuit.atoms(), block, complex);
    for (int row = 0; row < energy.length; row++) {
      System.arraycopy(complex.energy()[row], 0, energy[row], 0, block.length());
    }
  }
}
