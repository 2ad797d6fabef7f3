package org.spectrace.attributes.thickness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Neighbourhood;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.wavelet.Wavelet;
import org.spectrace.core.wavelet.WaveletSource;

/**
 * The step's options, settled for one input.
 *
 * @param trusted whether the wavelet is good enough for a bed to be sure
 * @param tolerance the uncertainty, over the thickness, up to which a bed is sure
 * @param mix how many neighbours on each side are averaged with a trace
 */
record Gauge(
    PairModel model,
    boolean trusted,
    Sampling sampling,
    double tolerance,
    double mostMisfit,
    int mix,
    Optional<Double> velocity) {
  private static final double USUAL_PERIODS = 1.25;
  private static final double MOST_PERIODS = 8;

  static Gauge of(Setup setup) {
    Sampling sampling = setup.sampling();
    if (sampling.domain() == Domain.DEPTH && setup.find(Thickness.VELOCITY).isPresent()) {
      throw new InputException(
          "This data is in depth, so its thickness is in metres already; leave out "
              + Thickness.VELOCITY
              + ".");
    }
    WaveletSource.Choice choice = WaveletSource.of(Thickness.ID, setup);
    Wavelet wavelet = choice.wavelet();
    double period = wavelet.period() * sampling.interval();
    double limit = setup.find(Thickness.THICKEST).orElse(USUAL_PERIODS * period);
    if (limit > MOST_PERIODS * period) {
      throw new InputException(
          "thickness "
              + Thickness.THICKEST
              + " is far above tuning for this wavelet; give at most "
              + Numbers.rounded(0.995 * MOST_PERIODS * period, 3)
              + " "
              + Unit.TIME.symbol(sampling.domain())
              + ", or pick the top and base.");
    }
    return new Gauge(
        new PairModel(wavelet, limit / sampling.interval()),
        choice.trusted(),
        sampling,
        setup.get(Thickness.TOLERANCE) / 100,
        setup.get(Thickness.MAX_MISFIT),
        setup.get(Thickness.MIX),
        setup.find(Thickness.VELOCITY));
  }

  Reach reach() {
    return Reach.samples(BedSearch.reach(model)).withTraces(mix);
  }

  /** The trace to fit about a span: the input's own, or the mean of the live ones in a buffer. */
  float[] trace(Neighbourhood input, Span span, float[] buffer) {
    Span read = reach().around(span, buffer.length);
    if (mix == 0) {
      return input.trace();
    }
    List<float[]> around = new ArrayList<>();
    for (int row = -mix; row <= mix; row++) {
      for (int column = -mix; column <= mix; column++) {
        Optional.ofNullable(input.trace(row, column)).ifPresent(around::add);
      }
    }
    float[] own = input.trace();
    for (int i = read.from(); i < read.to(); i++) {
      double sum = 0;
      int live = 0;
      for (int k = 0; k < around.size(); k++) {
        sum += around.get(k)[i];
        live += around.get(k)[i] == 0 ? 0 : 1;
      }
      buffer[i] = own[i] == 0 ? 0 : (float) (sum / live);
    }
    return buffer;
  }

  Verdict verdict(Bed bed) {
    if (bed.topStrength() == 0 || bed.misfit() > mostMisfit) {
      return Verdict.NO_BED;
    }
    if (bed.thickness() == 0) {
      return Verdict.ONE_INTERFACE;
    }
    return trusted && bed.bounded() && bed.uncertainty() <= tolerance * bed.thickness()
        ? Verdict.SURE
        : Verdict.UNSURE;
  }

  /** A two-way time in samples as metres, or 0 without a velocity. */
  double metres(double samples) {
    return samples * sampling.interval() * velocity.orElse(0.0) / 2000;
  }
}
