package org.spectrace.transforms.wvd;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.TransformWorker;

/** Sums the lag products into each frequency, then averages over time. */
final class WvdWorker implements TransformWorker {
  private final LagProducts products;
  private final RowMixer.Worker fourier;
  private final Smoother smoother;
  private final float[][] sums;
  private final float[][] unsmoothed;
  private float[] smoothed = {};

  WvdWorker(LagProducts products, RowMixer fourier, Smoother smoother, int frequencies) {
    this.products = products;
    this.fourier = fourier.newWorker();
    this.smoother = smoother;
    sums = new float[frequencies][Kernels.padded(LagProducts.SAMPLES)];
    unsmoothed = new float[frequencies][];
  }

  @Override
  public void load(float[] trace, Span span) {
    products.load(trace);
  }

  @Override
  public void compute(Span block, PlaneBuffer plane) {
    int reach = smoother.reach();
    int width = block.length() + 2 * reach;
    if (smoothed.length < Kernels.padded(width)) {
      smoothed = new float[Kernels.padded(width)];
      Arrays.setAll(unsmoothed, row -> new float[smoothed.length]);
    }
    for (int done = 0; done < width; done += LagProducts.SAMPLES) {
      int length = Math.min(LagProducts.SAMPLES, width - done);
      int filled = products.compute(block.from() - reach + done, length);
      fourier.apply(products.rows(), filled, 0, length, sums);
      for (int row = 0; row < sums.length; row++) {
        System.arraycopy(sums[row], 0, unsmoothed[row], done, length);
      }
    }
    for (int row = 0; row < sums.length; row++) {
      smoother.apply(unsmoothed[row], reach, reach + block.length(), smoothed);
      System.arraycopy(smoothed, reach, plane.energy()[row], 0, block.length());
    }
  }
}
