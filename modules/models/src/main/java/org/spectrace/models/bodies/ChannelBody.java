package org.spectrace.models.bodies;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.plant.Body;
import org.spectrace.core.plant.Site;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.wavelet.Wavelet;
import org.spectrace.core.wavelet.WaveletSource;

/** Channels cut down from the horizon h. A thickness T adds c·[w(t − h) − w(t − h − T)]. */
@ServiceProvider(service = Body.class, position = 100)
public final class ChannelBody implements Body {
  private static final Parameter<Double> THICKNESS =
      Parameter.decimal("thickness", "Thickness", 1e-6, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(20))
          .help("The two-way thickness on the channel's axis. It thins to nothing at the banks.");

  private static final Parameter<Double> STRENGTH =
      Parameter.decimal("strength", "Strength", -1000, 1000)
          .byDefault(2.0)
          .help(
              "The top's peak, in multiples of the RMS amplitude around the horizon. Negative makes a trough.");

  private static final Parameter<Integer> WIDTH =
      Parameter.whole("width", "Width", 2, 1_000_000)
          .help(
              "Traces from bank to bank; without it, 45 on a line and 24 on a cube, or less to fit.");

  private static final Parameter<Integer> COUNT =
      Parameter.whole("count", "Count", 1, 1000)
          .help(
              "How many channels share the horizon; without it, one in 3 widths of a line or 5 of a cube.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "channel", "Channel", "Channels that hang from the horizon, and meander on a cube.")
          .inCategory("Channels")
          .withParameters(
              THICKNESS,
              STRENGTH,
              WIDTH,
              COUNT,
              POSITION,
              WaveletSource.RICKER.help(
                  "Peak frequency of a Ricker wavelet; without it or a file, that of the data around the horizon."),
              WaveletSource.FILE);

  /** A meander's sideways swing and its wavelength, in widths. */
  private static final double SWING = 0.7;

  private static final double WAVELENGTH = 4.5;

  /** In samples. With a margin, so that the rounded frequency still suits the sampling. */
  private static final double SHORTEST_PERIOD = 4.25;

  private static final double LONGEST_PERIOD = 900;

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameter<Double> size() {
    return THICKNESS;
  }

  @Override
  public Plan plan(Site site) {
    Footprint footprint = new Footprint(site.horizon());
    boolean cube = site.geometry() instanceof CubeGeometry;
    int width = site.find(WIDTH).orElse(footprint.fitted(cube ? 24 : 45));
    int count =
        site.find(COUNT)
            .orElse(Math.max(1, Math.round(footprint.extent() / (width * (cube ? 5f : 3f)))));
    int[] axes =
        IntStream.range(0, count)
            .map(k -> footprint.acrossAt((k + site.get(POSITION)) / count))
            .toArray();
    List<float[]> around = site.surroundings();
    Channels channels =
        new Channels(
            site.sampling(),
            site.horizon(),
            footprint,
            axes,
            width,
            site.get(THICKNESS),
            site.get(STRENGTH) * rms(around),
            waveletOf(site, around));
    if (site.horizon()
        .picked()
        .anyMatch(
            trace -> site.horizon().time(trace) + channels.size(trace) > site.sampling().end())) {
      site.warn("The channel's base lies below the end of some traces, where it cannot be seen.");
    }
    return channels;
  }

  /** Of the live samples, so that a mute does not weaken the channel. */
  private static double rms(List<float[]> stretches) {
    return Math.sqrt(
        stretches.stream()
            .flatMapToDouble(ChannelBody::live)
            .map(value -> value * value)
            .average()
            .orElseThrow());
  }

  private static DoubleStream live(float[] stretch) {
    return IntStream.range(0, stretch.length)
        .mapToDouble(i -> stretch[i])
        .filter(value -> value != 0);
  }

  private static Wavelet waveletOf(Site site, List<float[]> around) {
    if (site.find(WaveletSource.RICKER).isPresent() || site.find(WaveletSource.FILE).isPresent()) {
      return WaveletSource.of(DECLARATION.id(), site).wavelet();
    }
    double period =
        Autocorrelation.period(around.stream().map(ChannelBody::centred).toList(), LONGEST_PERIOD);
    double rate = 2 * site.sampling().nyquist();
    // Rounded, so that the user can give a step exactly the same.
    double peak =
        Double.parseDouble(
            Numbers.rounded(rate / (period > SHORTEST_PERIOD ? period : SHORTEST_PERIOD), 2));
    return Wavelet.ricker(
        Unit.FREQUENCY.format(peak, site.sampling().domain()) + " Ricker", rate / peak);
  }

  private static float[] centred(float[] stretch) {
    double mean = live(stretch).average().orElse(0);
    float[] result = new float[stretch.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = stretch[i] == 0 ? 0 : (float) (stretch[i] - mean);
    }
    return result;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Channels(
      Sampling sampling,
      Horizon top,
      Footprint footprint,
      int[] axes,
      int width,
      double thickest,
      double contrast,
      Wavelet wavelet)
      implements Plan {
    /** A parabola from bank to bank. */
    @Override
    public double size(int trace) {
      double swing =
          SWING * width * Math.sin(2 * Math.PI * footprint.along(trace) / (WAVELENGTH * width));
      double share = 0;
      for (int axis : axes) {
        double off = (footprint.across(trace) - axis - swing) / (width / 2.0);
        share = Math.max(share, 1 - off * off);
      }
      return thickest * share;
    }

    @Override
    public void apply(int trace, float[] original, Span span, float[] planted) {
      double from = sampling.indexOf(top.time(trace));
      double to = from + size(trace) / sampling.interval();
      for (int i = span.from(); i < span.to(); i++) {
        planted[i] =
            Floats.saturated(original[i] + contrast * (response(i - from) - response(i - to)));
      }
    }

    private double response(double lag) {
      return Math.abs(lag) > wavelet.reach() ? 0 : wavelet.at(lag);
    }

    @Override
    public String description() {
      return "Planted "
          + (axes.length == 1 ? "a channel " : axes.length + " channels ")
          + width
          + " traces wide and up to "
          + Unit.TIME.format(thickest, sampling.domain())
          + " thick, with a top of amplitude "
          + Numbers.rounded(contrast, 4)
          + " (wavelet: "
          + wavelet.name()
          + ").";
    }
  }
}
