package org.spectrace.core.horizon;

/**
 * A pick, and what the picks that led to it from the seed say of the next.
 *
 * @param index the pick's fractional sample
 * @param match its correlation with the pilot before it
 * @param pilot a running mean of the waveforms, so that slow change is followed and noise is not
 * @param rowDip a running mean of the dip, in samples from one row to the next
 * @param columnDip the same from one column to the next
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Trail(
    int trace, double index, double match, float[] pilot, double rowDip, double columnDip) {
  /** The newest pick's share in the running means. */
  private static final float NEWEST = 0.3f;

  /** An event that falls at once to less than this share of the pilot's amplitude has ended. */
  private static final double FADED = 0.2;

  static Trail from(int trace, Picker.Pick seed) {
    return new Trail(trace, seed.index(), 1, seed.waveform(), 0, 0);
  }

  /** Where the dip leads, so many rows and columns on. */
  double expected(int rows, int columns) {
    return index + rows * rowDip + columns * columnDip;
  }

  /** A waveform's correlation with the pilot, or 0 if it has faded. */
  double matchOf(float[] waveform) {
    double product = 0;
    double energy = 0;
    double pilotEnergy = 0;
    for (int i = 0; i < pilot.length; i++) {
      product += (double) pilot[i] * waveform[i];
      energy += (double) waveform[i] * waveform[i];
      pilotEnergy += (double) pilot[i] * pilot[i];
    }
    return product > FADED * pilotEnergy ? product / Math.sqrt(energy * pilotEnergy) : 0;
  }

  /** This trail led on to a pick that lies along a row or along a column from it. */
  Trail to(int next, Picker.Pick pick, int rows, int columns) {
    float[] blend = new float[pilot.length];
    for (int i = 0; i < blend.length; i++) {
      blend[i] = (1 - NEWEST) * pilot[i] + NEWEST * pick.waveform()[i];
    }
    double turn = NEWEST * (pick.index() - expected(rows, columns)) / (rows + columns);
    return new Trail(
        next,
        pick.index(),
        matchOf(pick.waveform()),
        blend,
        rows == 0 ? rowDip : rowDip + turn,
        columns == 0 ? columnDip : columnDip + turn);
  }
}
