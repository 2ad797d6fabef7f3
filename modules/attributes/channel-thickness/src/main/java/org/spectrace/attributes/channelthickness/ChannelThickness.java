package org.spectrace.attributes.channelthickness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.MapInput;
import org.spectrace.core.step.MapPlan;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.core.wavelet.Wavelet;
import org.spectrace.core.wavelet.WaveletSource;

/**
 * Maps a channel that hangs from a horizon, using the neighbouring traces to tell it from bedding.
 */
@ServiceProvider(service = Step.class)
public final class ChannelThickness implements MapAttribute {
  static final String ID = "channel-thickness";

  static final Parameter<Double> THICKEST =
      Parameter.decimal("thickest", "Thickest channel", 1e-3, 1e5)
          .in(Unit.TIME)
          .help("The greatest thickness tried; without it, 40 ms or 1.25 periods if that is more.");
  static final Parameter<Double> VELOCITY =
      Parameter.decimal("velocity", "Velocity", 10, 20_000)
          .in(Unit.of("m/s"))
          .help("The fill's interval velocity; with it, the thickness is also given in metres.");

  static final Parameter<Integer> BRIDGE =
      Parameter.whole("bridge", "Bridge", 0, 1000)
          .byDefault(0)
          .help(
              "Smooth the horizon across channels this many traces wide, where tracking followed their base; 0 keeps it.");

  /** Positions among the outputs. */
  static final int THICKNESS = 0;

  static final int UNCERTAINTY = 1;
  static final int CONTRAST = 2;
  static final int BASE = 3;
  private static final int METRES = 4;

  private static final double USUAL_PERIODS = 1.25;
  private static final double USUAL_THICKEST = 40;
  private static final double MOST_PERIODS = 5;

  /** A thickness is sure if its uncertainty is within this share of it. */
  private static final double TOLERANCE = 0.4;

  private static final Confidence SURE =
      Confidence.uncertainty(ID + "-uncertainty", TOLERANCE, 3).andNonzero();

  private static final Declaration DECLARATION =
      Declaration.of(
              ID,
              "Channel Thickness",
              "The thickness and contrast of a channel whose top is a horizon.")
          .inCategory("Channels")
          .withParameters(
              WaveletSource.RICKER,
              WaveletSource.FILE,
              WaveletSource.TIMES,
              BRIDGE,
              THICKEST,
              VELOCITY)
          .withOutput(Unit.TIME, Output.Scale.LEVEL)
          .withConfidence(SURE)
          .withOutput("uncertainty", "Uncertainty", Unit.TIME, Output.Scale.LEVEL)
          .withOutput("contrast", "Contrast", Unit.NONE, Output.Scale.SIGNED)
          .withConfidence(SURE)
          .withEnds("trough at top", "peak at top")
          .withOutput("base", "Channel Base", Unit.TIME, Output.Scale.LEVEL)
          .withConfidence(SURE);

  private final BiConsumer<Wavelet, Horizon> chosen;

  /** The step. */
  public ChannelThickness() {
    this((wavelet, top) -> {});
  }

  /** The step, which tells its viewer the wavelet and the horizon that it uses. */
  ChannelThickness(BiConsumer<Wavelet, Horizon> chosen) {
    this.chosen = chosen;
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public MapPlan planMap(MapSetup setup) {
    Optional<Double> velocity = setup.find(VELOCITY);
    if (velocity.isPresent() && setup.sampling().domain() == Domain.DEPTH) {
      throw new InputException(
          "This data is in depth, so its thickness is in metres already; leave out "
              + VELOCITY
              + ".");
    }
    if (setup.zone().isPresent()) {
      setup.warn(ID + " hangs the channel from the horizon itself, and uses no window or base.");
    }
    Wavelet wavelet = WaveletSource.of(ID, setup).wavelet();
    int bridge = setup.get(BRIDGE);
    Horizon top =
        bridge == 0
            ? setup.horizon()
            : Bridge.across(
                setup.horizon(), bridge, wavelet.period() * setup.sampling().interval());
    chosen.accept(wavelet, top);
    FitWindow window = FitWindow.of(wavelet, thickest(setup, wavelet));
    List<Output> outputs = new ArrayList<>(DECLARATION.outputs());
    outputs.set(
        THICKNESS, outputs.get(THICKNESS).renamed(ID, "Channel Thickness, " + wavelet.name()));
    velocity.ifPresent(
        speed ->
            outputs.add(
                outputs
                    .get(THICKNESS)
                    .renamed(ID + "-metres", "Thickness at " + Numbers.brief(speed) + " m/s")
                    .in(Unit.of("m"))));
    return MapPlan.of(input -> maps(setup, top, window, velocity, input)).withOutputs(outputs);
  }

  /** In samples. */
  private static double thickest(MapSetup setup, Wavelet wavelet) {
    double interval = setup.sampling().interval();
    double period = wavelet.period() * interval;
    double usual =
        Math.min(MOST_PERIODS * period, Math.max(USUAL_PERIODS * period, USUAL_THICKEST));
    double thickest = setup.find(THICKEST).orElse(usual);
    if (thickest > MOST_PERIODS * period) {
      throw new InputException(
          ID
              + " "
              + THICKEST
              + " is far above tuning for this wavelet; give at most "
              + Numbers.rounded(0.995 * MOST_PERIODS * period, 3)
              + " "
              + Unit.TIME.symbol(setup.sampling().domain())
              + ", or pick the channel's base.");
    }
    return thickest / interval;
  }

  private static float[][] maps(
      MapSetup setup,
      Horizon horizon,
      FitWindow window,
      Optional<Double> velocity,
      MapInput input) {
    Flattened flat = Flattened.read(input, horizon, setup.sampling(), window);
    ChannelFit fit =
        new ChannelFit(flat, new SurveyGrid(setup.geometry(), flat::has), window, input);
    Channel channel = fit.channel();
    double interval = setup.sampling().interval();
    float[][] maps = new float[velocity.isPresent() ? METRES + 1 : METRES][flat.values().length];
    Arrays.stream(maps).forEach(map -> Arrays.fill(map, Float.NaN));
    int[] known = flat.traces().filter(fit::knows).toArray();
    for (int trace : known) {
      double thickness = channel.states()[trace] * window.step() * interval;
      maps[THICKNESS][trace] = (float) thickness;
      maps[UNCERTAINTY][trace] = (float) (fit.uncertainty(trace) * interval);
      maps[CONTRAST][trace] =
          thickness > 0 ? Floats.saturated(channel.contrast(trace) * flat.rms()) : 0;
      if (thickness > 0) {
        double top = horizon.time(trace) + channel.fill().shift() * interval;
        maps[BASE][trace] = (float) (top + thickness);
      }
      velocity.ifPresent(speed -> maps[METRES][trace] = (float) (thickness * speed / 2000));
    }
    doubt(fit, window, known, maps).ifPresent(sentence -> setup.warn(ID + " " + sentence));
    return maps;
  }

  private static Optional<String> doubt(
      ChannelFit fit, FitWindow window, int[] known, float[][] maps) {
    int[] states = fit.channel().states();
    int[] inside = Arrays.stream(known).filter(trace -> states[trace] > 0).toArray();
    long sure =
        Arrays.stream(inside)
            .filter(trace -> maps[UNCERTAINTY][trace] <= TOLERANCE * maps[THICKNESS][trace])
            .count();
    long deepest =
        Arrays.stream(inside).filter(trace -> states[trace] == window.states() - 1).count();
    if (known.length == 0) {
      return Optional.of(
          "found no neighbouring picks with signal; give a horizon that is picked on at least every fourth trace.");
    } else if (inside.length == 0) {
      return Optional.of(
          "found no channel that hangs from this horizon; if the horizon follows the channel's base, give "
              + BRIDGE
              + ".");
    } else if (fit.isBankless()) {
      return Optional.of(
          "sees almost no bedding outside the channel, so no thickness is sure; give a horizon that reaches beyond both banks.");
    } else if (sure < inside.length / 3) {
      return Optional.of(
          "is unsure of most of what it found, which may be a change in the bedding and no channel.");
    } else if (deepest > inside.length / 20) {
      return Optional.of("reached the greatest thickness that it tries; raise " + THICKEST + ".");
    }
    return Optional.empty();
  }
}
