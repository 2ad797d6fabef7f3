package org.spectrace.attributes.thickness;

import org.spectrace.core.wavelet.Wavelet;

/**
 * A fitted pair of interfaces, or a single one, whose thickness and base strength are 0. Times are
 * in samples.
 *
 * @param misfit the share of the energy about the bed that it leaves unexplained
 * @param uncertainty how far from the thickness another may lie and fit as well, within the noise
 * @param bounded whether the search's limits and the trace's ends left the fit alone
 */
record Bed(
    double top,
    double thickness,
    double topStrength,
    double baseStrength,
    double misfit,
    double uncertainty,
    boolean bounded) {
  /** Where nothing fits. */
  static final Bed NONE = new Bed(0, 0, 0, 0, 0, 0, false);

  double base() {
    return top + thickness;
  }

  /** The trace that the bed alone would give. */
  double response(Wavelet wavelet, double time) {
    return topStrength * wavelet.at(time - top) + baseStrength * wavelet.at(time - base());
  }

  /** The same interfaces, with the quality of their fit. */
  Bed judged(double newMisfit, double newUncertainty, boolean isBounded) {
    return new Bed(top, thickness, topStrength, baseStrength, newMisfit, newUncertainty, isBounded);
  }
}
