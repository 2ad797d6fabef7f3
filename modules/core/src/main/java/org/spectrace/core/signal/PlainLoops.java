package org.spectrace.core.signal;

/** The loops without the Vector API. */
final class PlainLoops implements Loops {
  @Override
  public void filterGroup(float[] signal, int origin, int length, float[] taps, float[][] out) {
    int lags = taps.length / (2 * GROUP);
    for (int filter = 0; filter < GROUP; filter++) {
      for (int t = 0; t < length; t++) {
        float real = 2 * signal[origin + t] * taps[2 * filter];
        float imaginary = 0;
        for (int lag = 1; lag < lags; lag++) {
          float later = signal[origin + t + lag];
          float earlier = signal[origin + t - lag];
          real += (later + earlier) * taps[2 * (GROUP * lag + filter)];
          imaginary += (later - earlier) * taps[2 * (GROUP * lag + filter) + 1];
        }
        out[filter][t] = energy(real, imaginary);
        if (out.length > GROUP) {
          out[GROUP + filter][t] = real;
          out[2 * GROUP + filter][t] = imaginary;
        }
      }
    }
  }

  @Override
  public void filterPairs(float[] signal, int origin, int length, float[] taps, float[][] out) {
    for (int pair = 0; pair < PAIRS; pair++) {
      for (int t = 0; t < length; t++) {
        float reEven = 0;
        float reOdd = 0;
        float imEven = 0;
        float imOdd = 0;
        for (int lag = 0; lag < taps.length / (2 * PAIRS); lag += 2) {
          int tap = 2 * (PAIRS * lag + pair);
          int below = origin + t + lag;
          int above = origin + t - lag;
          reEven += (signal[below] + signal[above]) * taps[tap];
          imEven += (signal[below] - signal[above]) * taps[tap + 1];
          reOdd += (signal[below + 1] + signal[above - 1]) * taps[tap + 2 * PAIRS];
          imOdd += (signal[below + 1] - signal[above - 1]) * taps[tap + 2 * PAIRS + 1];
        }
        out[2 * pair][t] = energy(reEven + reOdd, imEven + imOdd);
        out[2 * pair + 1][t] = energy(reEven - reOdd, imOdd - imEven);
      }
    }
  }

  private static float energy(float real, float imaginary) {
    return real * real + imaginary * imaginary;
  }

  @Override
  public void peakRows(float[][] rows, int from, int length, int[] peakRows) {
    for (int t = 0; t < length; t++) {
      float greatest = 0;
      peakRows[t] = -1;
      for (int row = rows.length - 1; row >= 0; row--) {
        float value = rows[row][from + t];
        if (value * (double) MARGIN > greatest) {
          peakRows[t] = row;
          greatest = Math.max(greatest, value);
        }
      }
    }
  }

  @Override
  public void fitParabolas(PeakBuffer peaks, int length) {
    for (int i = 0; i < length; i++) {
      float down = peaks.down[i];
      float up = peaks.up[i];
      float height = peaks.height[i];
      float rise = (height - peaks.lower[i]) * up;
      // A tie may leave the higher neighbour a hair above the peak: the top is then midway.
      float fall = Math.max(0, height - peaks.higher[i]) * down;
      float halfTilt = (rise * up - fall * down) / 2;
      float offset = halfTilt / (rise + fall + Float.MIN_NORMAL);
      peaks.frequency[i] += offset;
      peaks.height[i] = height + offset * halfTilt / (up * down * (up + down) + Float.MIN_NORMAL);
    }
  }

  @Override
  public void roots(float[] values, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = (float) Math.sqrt(Math.max(0, values[i]));
    }
  }
}
