package org.spectrace.transforms.matchingpursuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.Kernels;

/**
 * Breaks traces into atoms on one thread. Each sweep finds the strongest events of the residual and
 * takes an atom from each that lies clear of the others.
 *
 * <p>Only the stretch from the first live sample to the last is searched, with zeros around it. So
 * no atom is centred in a mute, and the mute's length changes no bit.
 */
final class Pursuit {
  /** A sweep takes events with at least this share of the strongest one's energy. */
  private static final float STRONG = 0.5f;

  /** Standard deviations around an atom within which its sweep takes no other. */
  private static final double CLEAR = 2.5;

  /** More would be spent only on what the atoms cannot describe. */
  private static final int MOST_SWEEPS = 400;

  private final Dictionary dictionary;
  private final int count;
  private final int margin;
  private final float[] residual;
  private final AtomFitter fitter;
  private final FilterBank.Worker bank;
  private final float[][] energies;
  private final float[] strongest;
  private final long[] events;
  private final boolean[] disturbed;
  private final List<Atom> atoms = new ArrayList<>();
  private int top;
  private int length;
  private double excess;

  /** A pursuit for traces of {@code count} samples. */
  Pursuit(Dictionary dictionary, int count) {
    this.dictionary = dictionary;
    this.count = count;
    margin = dictionary.wavelet().longestSide(dictionary.lowest());
    residual = new float[count + 2 * margin];
    fitter = new AtomFitter(dictionary.wavelet(), dictionary.lowest(), residual);
    bank = dictionary.bank().newWorker();
    energies = new float[dictionary.rows()][Kernels.padded(count)];
    strongest = new float[count + 1];
    events = new long[count];
    disturbed = new boolean[residual.length];
  }

  /**
   * Takes atoms until a share of the trace's energy is left.
   *
   * @return whether it got that far
   */
  boolean run(float[] trace, double share) {
    top = 0;
    int end = count;
    while (top < end && trace[top] == 0) {
      top++;
    }
    while (end > top && trace[end - 1] == 0) {
      end--;
    }
    length = end - top;
    Arrays.fill(residual, 0);
    System.arraycopy(trace, top, residual, margin, length);
    excess = 0;
    for (int i = top; i < end; i++) {
      excess += (1 - share) * trace[i] * trace[i];
    }
    atoms.clear();
    for (int sweep = 0; sweep < MOST_SWEEPS && excess > 0; sweep++) {
      takeAtoms(findEvents());
    }
    return excess <= 0;
  }

  /** The last trace's atoms, in the order found. */
  List<Atom> atoms() {
    return atoms;
  }

  /** Copies what the atoms left of the last trace. */
  void remainder(float[] into) {
    int lead = Math.min(top, margin);
    Arrays.fill(into, 0);
    System.arraycopy(residual, margin - lead, into, top - lead, count - top + lead);
  }

  /** Lists the strong peaks of the residual, weakest first, and gives their number. */
  private int findEvents() {
    bank.energy(residual, new Span(margin, margin + length), energies);
    Arrays.fill(strongest, 0);
    for (float[] row : energies) {
      for (int i = 0; i < length; i++) {
        strongest[i] = Math.max(strongest[i], row[i]);
      }
    }
    float least = STRONG * Floats.peak(strongest, 0, length);
    int found = 0;
    for (int i = 0; i < length; i++) {
      float energy = strongest[i];
      if (energy > least && energy >= strongest[i + 1] && (i == 0 || energy > strongest[i - 1])) {
        // Positive floats order as their bits do.
        events[found++] = (long) Float.floatToRawIntBits(energy) << Integer.SIZE | i;
      }
    }
    Arrays.sort(events, 0, found);
    return found;
  }

  private void takeAtoms(int found) {
    Arrays.fill(disturbed, false);
    for (int event = found - 1; event >= 0 && excess > 0; event--) {
      int sample = (int) events[event];
      if (disturbed[margin + sample]) {
        continue;
      }
      int row = 0;
      while (energies[row][sample] < strongest[sample]) {
        row++;
      }
      Atom whole = fitter.fit(dictionary.guess(row, margin + sample), margin, margin + length - 1);
      Atom atom = whole.times(fitter.share());
      excess -= fitter.subtract(atom);
      atoms.add(atom.movedBy(top - margin));
      double clear = CLEAR * atom.sigma();
      Arrays.fill(
          disturbed, (int) (atom.centre() - clear) + 1, (int) (atom.centre() + clear) + 1, true);
    }
  }
}
