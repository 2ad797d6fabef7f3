package org.spectrace.attributes.coherence;

import java.util.Arrays;
import org.spectrace.core.signal.Smoother;

/**
 * Gives the bands equal strength around each sample, whatever the wavelet and the transform. All
 * the window's traces get the same gain, so their differences stay.
 */
final class BandBalance {
  /** Of the bands' mean energy. A band much weaker than this is not raised to the others. */
  private static final float FLOOR = 0.05f;

  private final Window window;
  private final Smoother taper;
  private final float[][] energies;
  private final float[] sum;
  private final float[] gain;

  BandBalance(Window window) {
    this.window = window;
    taper = window.wideTaper();
    energies = window.newRows(window.bands());
    sum = window.newRow();
    gain = window.newRow();
  }

  /**
   * Scales the steered traces from index {@code from} up to {@code to}.
   *
   * @param plain the traces before steering, as {@code [member][channel][sample]}
   */
  void apply(float[][][] plain, int length, int from, int to, float[][][] steered) {
    for (int band = 0; band < window.bands(); band++) {
      Arrays.fill(sum, 0, length, 0);
      for (float[][] member : plain) {
        Rows.addProduct(member[2 * band], member[2 * band], 0, length, sum);
        Rows.addProduct(member[2 * band + 1], member[2 * band + 1], 0, length, sum);
      }
      taper.apply(sum, from, to, energies[band]);
    }
    Arrays.fill(sum, from, to, 0);
    for (float[] energy : energies) {
      Rows.add(energy, from, to, sum);
    }
    float floor = FLOOR / window.bands();
    for (int band = 0; band < window.bands(); band++) {
      float[] energy = energies[band];
      for (int i = from; i < to; i++) {
        gain[i] = (float) Math.sqrt(sum[i] / (energy[i] + floor * sum[i] + Float.MIN_NORMAL));
      }
      for (float[][] member : steered) {
        Rows.multiply(member[2 * band], gain, from, to, member[2 * band]);
        Rows.multiply(member[2 * band + 1], gain, from, to, member[2 * band + 1]);
      }
    }
  }
}
