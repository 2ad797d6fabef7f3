package org.spectrace.core.step;

import java.util.Arrays;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;

/** What a spectral attribute is told when it plans. */
public interface SpectralSetup extends Setup {
  /** The transform's {@code --freqs}, ascending. */
  double[] frequencies();

  /** How much the transform blurs a signal at a frequency. */
  Resolution resolution(double frequency);

  /**
   * The two horizons, when the chain is mapped over the interval between them. An attribute that
   * compares above with below may then take its two spectra there, and give that one value
   * throughout.
   */
  Optional<Layer> layer();

  /**
   * The transform's frequencies within an optional band.
   *
   * @throws InputException if the band holds none
   */
  default double[] frequenciesIn(Parameter<Range> band) {
    double[] all = frequencies();
    Optional<Range> range = find(band);
    if (range.isEmpty()) {
      return all;
    }
    double[] inside = Arrays.stream(all).filter(range.get()::contains).toArray();
    if (inside.length == 0) {
      throw new InputException(
          band
              + " "
              + range.get()
              + " holds none of the transform's frequencies, which run from "
              + Numbers.brief(all[0])
              + " to "
              + Unit.FREQUENCY.format(all[all.length - 1], sampling().domain())
              + "; widen it or change "
              + Transform.FREQUENCIES
              + ".");
    }
    return inside;
  }
}
