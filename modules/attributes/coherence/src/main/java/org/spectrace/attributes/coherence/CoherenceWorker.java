package org.spectrace.attributes.coherence;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.TraceWorker;

/**
 * Flattens the window's traces along the dip. Each entry of the covariance matrix is then one
 * moving sum down the trace.
 */
final class CoherenceWorker implements TraceWorker {
  /** Under this mean square, where the peak is near 1, products lose their digits. */
  private static final float SILENT = 1e-30f;

  private final Window window;
  private final Smoother boxcar;
  private final LocalDip dip;
  private final Warp warp;
  private final BandBalance balance;
  private final LargestEigenvalue eigenvalue;
  private final float[] rowDips;
  private final float[] columnDips;

  /** As {@code [member][channel][sample]}. */
  private final float[][][] plain;

  private final float[][][] steered;

  /** As {@code [member][member][sample]}. The two triangles share their rows. */
  private final float[][][] covariance;

  private final float[] products;
  private final float[] scale;
  private final float[] result;

  CoherenceWorker(Window window) {
    this.window = window;
    int members = window.members();
    boxcar = window.boxcar();
    dip = new LocalDip(window);
    warp = new Warp(window);
    balance = new BandBalance(window);
    eigenvalue = new LargestEigenvalue(members, window.newRow().length);
    rowDips = window.newRow();
    columnDips = window.newRow();
    plain = new float[members][][];
    steered = new float[members][][];
    covariance = new float[members][members][];
    for (int m = 0; m < members; m++) {
      plain[m] = window.newRows(window.channels());
      steered[m] = window.newRows(window.channels());
      for (int n = 0; n <= m; n++) {
        covariance[m][n] = window.newRow();
        covariance[n][m] = covariance[m][n];
      }
    }
    products = window.newRow();
    scale = window.newRow();
    result = window.newRow();
  }

  @Override
  public void compute(Neighbourhood input, Span span, float[][] outputs) {
    int blocks = (span.length() + window.block() - 1) / window.block();
    int top = span.from();
    for (int left = blocks; left > 0; left--) {
      int length = (span.to() - top) / left;
      int from = window.margin();
      int to = from + length;
      Patch patch = new Patch(window, input, new Span(top, top + length));
      steer(patch, from - window.half(), to + window.half());
      covary(from, to);
      eigenvalue.find(covariance, from, to, result);
      System.arraycopy(result, from, outputs[0], top, length);
      top += length;
    }
  }

  private void steer(Patch patch, int from, int to) {
    if (window.lags() > 0) {
      dip.measure(patch, false, from, to, columnDips);
      if (window.rowRadius() > 0) {
        dip.measure(patch, true, from, to, rowDips);
      }
    }
    for (int member = 0; member < plain.length; member++) {
      int row = window.rowOf(member);
      int column = window.columnOf(member);
      boolean moves = window.lags() > 0 && (row != 0 || column != 0);
      if (moves) {
        warp.aim(row, rowDips, column, columnDips, from, to);
      }
      for (int channel = 0; channel < window.channels(); channel++) {
        patch.copy(channel, row, column, plain[member][channel]);
        if (moves) {
          warp.apply(plain[member][channel], from, to, steered[member][channel]);
        } else {
          System.arraycopy(plain[member][channel], from, steered[member][channel], from, to - from);
        }
      }
    }
    if (window.bands() > 1) {
      balance.apply(plain, patch.length(), from, to, steered);
    }
  }

  /** Sets the matrices, divided by their traces. They are zero where the centre trace is silent. */
  private void covary(int from, int to) {
    Arrays.fill(scale, from, to, 0);
    for (int m = 0; m < steered.length; m++) {
      sumProducts(m, m, from, to);
      Rows.add(covariance[m][m], from, to, scale);
    }
    float[] centre = covariance[steered.length / 2][steered.length / 2];
    for (int i = from; i < to; i++) {
      scale[i] = centre[i] > SILENT ? 1 / scale[i] : 0;
    }
    for (int m = 0; m < steered.length; m++) {
      for (int n = 0; n <= m; n++) {
        if (n < m) {
          sumProducts(m, n, from, to);
        }
        Rows.multiply(covariance[m][n], scale, from, to, covariance[m][n]);
      }
    }
  }

  private void sumProducts(int m, int n, int from, int to) {
    Rows.dot(steered[m], steered[n], from - window.half(), to + window.half(), products);
    boxcar.apply(products, from, to, covariance[m][n]);
  }
}
