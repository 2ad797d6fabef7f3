package org.spectrace.models;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;

/**
 * The options that every model has, which say how its earth is recorded: wavelet, sampling and
 * noise.
 */
final class Recording {
  private static final Parameter<WaveletKind> WAVELET =
      Parameter.choice("wavelet", "Wavelet", WaveletKind.class)
          .byDefault(WaveletKind.RICKER)
          .help("The source wavelet.");
  private static final Parameter<Double> SNR =
      Parameter.decimal("snr", "S/N", 1e-6, 1e12)
          .help("Add white noise: the signal's mean power over the noise's.");
  private static final Parameter<Double> NOISE =
      Parameter.decimal("noise", "Noise", -200, 60)
          .in(Unit.DECIBELS)
          .help("Add white noise: its rms over the signal's peak.");
  private static final Parameter<Integer> SEED =
      Parameter.whole("seed", "Seed", 0, Integer.MAX_VALUE)
          .byDefault(1)
          .help("The same seed gives the same noise.");

  /** The signal's power and peak are measured on at most so many traces, evenly spread. */
  private static final int MEASURED_TRACES = 1024;

  private final Parameter<Double> frequency;
  private final Parameter<Double> interval;

  /** A recording with a model's usual peak frequency in Hz and sample interval in ms. */
  Recording(double usualFrequency, double usualInterval) {
    frequency =
        Parameter.decimal("frequency", "Frequency", 1, 1000)
            .in(Unit.FREQUENCY)
            .byDefault(usualFrequency)
            .help("The wavelet's peak frequency.");
    interval =
        Parameter.decimal("interval", "Interval", 0.1, 32)
            .in(Unit.TIME)
            .byDefault(usualInterval)
            .help("The sample interval.");
  }

  /** The declaration of a model that has these options after its own. */
  Declaration declare(String id, String title, String summary, Parameter<?>... own) {
    Stream<Parameter<?>> common = Stream.of(WAVELET, frequency, interval, SNR, NOISE, SEED);
    return Declaration.of(id, title, summary)
        .withParameters(Stream.concat(Arrays.stream(own), common).toArray(Parameter<?>[]::new));
  }

  /** The traces of an earth, named by the arguments that make them again. */
  Volume record(Declaration model, Earth earth, Values values) {
    double step = values.get(interval);
    double count = Math.floor(earth.duration() / step + 1e-9) + 1;
    if (count > Limits.SAMPLES) {
      throw new InputException(
          "The traces would have more than "
              + Limits.SAMPLES
              + " samples; raise "
              + interval
              + ".");
    }
    Sampling sampling = Sampling.inTime((int) count, step);
    if (values.get(WAVELET) != WaveletKind.SPIKE
        && values.get(frequency) > sampling.nyquist() / 2) {
      throw new InputException(
          "A wavelet that peaks at "
              + Unit.FREQUENCY.format(values.get(frequency), Domain.TIME)
              + " would alias; keep "
              + frequency
              + " to half of Nyquist, "
              + Unit.FREQUENCY.format(sampling.nyquist() / 2, Domain.TIME)
              + ", or lower "
              + interval
              + ".");
    }
    Convolver convolver = new Convolver(sampling, values.get(WAVELET), values.get(frequency));
    IntFunction<double[]> signal = trace -> convolver.trace(earth.reflectors().apply(trace));
    return new ModelVolume(
        nameOf(model, values),
        sampling,
        earth.geometry(),
        signal,
        noiseRms(values, signal, earth.geometry().traceCount()),
        values.get(SEED));
  }

  private static String nameOf(Declaration model, Values values) {
    Map<String, String> changed = new LinkedHashMap<>(values.asText());
    changed.entrySet().removeAll(Values.of(model.parameters(), Map.of()).asText().entrySet());
    return Chain.of(new StepCall(model.id(), changed)).toString();
  }

  private static double noiseRms(Values values, IntFunction<double[]> signal, int traces) {
    Optional<Double> ratio = values.find(SNR);
    Optional<Double> decibels = values.find(NOISE);
    if (ratio.isPresent() && decibels.isPresent()) {
      throw new InputException(SNR + " and " + NOISE + " both set the noise; give one.");
    }
    if (ratio.isEmpty() && decibels.isEmpty()) {
      return 0;
    }
    int measured = Math.min(traces, MEASURED_TRACES);
    var squares =
        IntStream.range(0, measured)
            .mapToObj(i -> signal.apply((int) ((long) i * traces / measured)))
            .flatMapToDouble(Arrays::stream)
            .map(value -> value * value)
            .summaryStatistics();
    return ratio.isPresent()
        ? Math.sqrt(squares.getAverage() / ratio.get())
        : Math.sqrt(squares.getMax()) * Math.pow(10, decibels.orElseThrow() / 20);
  }
}
