package org.spectrace.filters.atrous;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.signal.MirroredFilter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TracePlan;

/** One band of the undecimated Daubechies filter bank. */
@ServiceProvider(service = Step.class)
public final class Atrous implements Filter {
  /** What the band does to the shape of an event. */
  enum Phase {
    ZERO,
    CLASSIC
  }

  static final String ID = "atrous";

  /** A band weaker than this share of the input is largely the rounding of its samples. */
  private static final double EMPTY_BAND = 1e-6;

  private static final int SURVEYED_TRACES = 4;

  private static final Parameter<Daubechies> WAVELET =
      Parameter.choice("wavelet", "Wavelet", Daubechies.class)
          .byDefault(Daubechies.DB2)
          .help(
              "The Daubechies wavelet. A higher order parts the bands more sharply, and rings more.");
  static final Parameter<Integer> LEVEL =
      Parameter.whole("level", "Level", 1, 32)
          .byDefault(1)
          .help(
              "Level 1 splits the spectrum at half of Nyquist, and each further level an octave lower.");
  static final Parameter<Band> BAND =
      Parameter.choice("band", "Band", Band.class)
          .byDefault(Band.DETAIL)
          .help("The octave above the level's split (detail), or all below it (approximation).");
  private static final Parameter<Phase> PHASE =
      Parameter.choice("phase", "Phase", Phase.class)
          .byDefault(Phase.ZERO)
          .help(
              "Zero keeps events in place and symmetric. Classic is the textbook bank, which skews them.");
  private static final Declaration DECLARATION =
      Declaration.of(
              ID,
              "À Trous Band",
              "One band of the undecimated wavelet transform; the first detail band sharpens thin beds.")
          .inCategory("Thin beds")
          .withParameters(WAVELET, LEVEL, BAND, PHASE);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    Cascade cascade = new Cascade(setup.get(WAVELET), setup.get(LEVEL), setup.get(BAND));
    int count = setup.sampling().count();
    MirroredFilter filter =
        setup.get(PHASE) == Phase.ZERO ? cascade.zeroPhase(count) : cascade.classic(count);
    if (holdsNoSignal(filter, setup)) {
      setup.warn(
          cascade.band().title(cascade.level())
              + " holds little but rounding error; choose another "
              + LEVEL
              + " or a shorter "
              + WAVELET
              + ".");
    }
    return TracePlan.of(
        Reach.samples(filter.reach()),
        () -> {
          MirroredFilter.Worker worker = filter.newWorker();
          return (input, span, outputs) -> worker.apply(input.trace(), span, outputs[0]);
        });
  }

  private static boolean holdsNoSignal(MirroredFilter filter, Setup setup) {
    MirroredFilter.Worker worker = filter.newWorker();
    float[] band = new float[setup.sampling().count()];
    float inputPeak = 0;
    float bandPeak = 0;
    for (float[] trace : setup.surveyTraces(SURVEYED_TRACES)) {
      worker.apply(trace, setup.sampling().all(), band);
      inputPeak = Math.max(inputPeak, Floats.peak(trace, 0, band.length));
      bandPeak = Math.max(bandPeak, Floats.peak(band, 0, band.length));
    }
    return bandPeak < EMPTY_BAND * inputPeak;
  }
}
