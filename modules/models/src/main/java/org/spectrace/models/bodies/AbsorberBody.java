package org.spectrace.models.bodies;

import java.util.Arrays;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.plant.Body;
import org.spectrace.core.plant.Site;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Declaration;

/** A zone that multiplies the spectrum below it by exp(−π(f − f₀)t*), without dispersion. */
@ServiceProvider(service = Body.class, position = 200)
public final class AbsorberBody implements Body {
  private static final Parameter<Double> ABSORPTION =
      Parameter.decimal("absorption", "Absorption", 1e-6, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(10))
          .help("The extra t* in the middle of the body: the zone's two-way time over its Q.");

  private static final Parameter<Double> KEEP =
      Parameter.decimal("keep-level", "Keep level at", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> data.frequency(25))
          .help(
              "The frequency whose amplitude stays, as after gain control. With 0, the data below also dims.");

  private static final Parameter<Integer> WIDTH =
      Parameter.whole("width", "Width", 2, 1_000_000)
          .help("Traces from edge to edge; without it, 120, or less to fit.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "absorber",
              "Absorber",
              "A zone that takes high frequencies from all below it: 100 ms about the horizon, or the given window or interval.")
          .inCategory("Gas")
          .withParameters(ABSORPTION, KEEP, WIDTH, POSITION);

  private static final double USUAL_HEIGHT_MS = 100;
  private static final double GREATEST_GAIN = 1000;

  /** The parabola over the body is cut off at two thirds of its height, which leaves a plateau. */
  private static final double STEEPNESS = 1.5;

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameter<Double> size() {
    return ABSORPTION;
  }

  @Override
  public Plan plan(Site site) {
    if (gain(site.get(ABSORPTION), site.get(KEEP)) > GREATEST_GAIN) {
      throw new InputException(
          "Keeping the level under so much loss would raise the lowest frequencies over 1000 times; lower "
              + ABSORPTION
              + " or "
              + KEEP
              + ".");
    }
    Footprint footprint = new Footprint(site.horizon());
    int across = footprint.acrossAt(site.get(POSITION));
    return new Absorber(
        site.sampling(),
        site.zone().orElseGet(() -> usualZone(site)),
        footprint,
        across,
        footprint.middleAlong(across),
        site.find(WIDTH).orElse(footprint.fitted(120)),
        site.get(ABSORPTION),
        site.get(KEEP));
  }

  private static Layer usualZone(Site site) {
    double half = new DataShape(site.sampling(), false).time(USUAL_HEIGHT_MS) / 2;
    Horizon middle = site.horizon();
    return new Layer(
        Horizon.of("Top", site.geometry(), trace -> middle.time(trace) - half),
        Horizon.of("Base", site.geometry(), trace -> middle.time(trace) + half));
  }

  private static double gain(double lossMs, double keptHz) {
    return Math.exp(Math.PI * keptHz * lossMs / 1000);
  }

  private record Absorber(
      Sampling sampling,
      Layer zone,
      Footprint footprint,
      int across,
      int along,
      int width,
      double greatest,
      double kept)
      implements Plan {
    @Override
    public double size(int trace) {
      double off =
          Math.hypot(footprint.across(trace) - across, footprint.along(trace) - along)
              / (width / 2.0);
      return greatest * Math.max(0, Math.min(1, STEEPNESS * (1 - off * off)));
    }

    /** The loss grows evenly through the zone, and stays below it. */
    @Override
    public void apply(int trace, float[] original, Span span, float[] planted) {
      double full = size(trace);
      double top = zone.top().time(trace);
      double[] taps = {1};
      double loss = 0;
      for (int i = span.from(); i < span.to(); i++) {
        double below = sampling.timeAt(i) - top;
        double here = below <= 0 ? 0 : full * Math.min(1, below / zone.thickness(trace));
        if (here > loss) {
          loss = here;
          taps = tapsFor(loss);
        }
        double sum = 0;
        int last = Math.min(original.length - 1, i + taps.length - 1);
        for (int k = Math.max(0, i - taps.length + 1); k <= last; k++) {
          sum += taps[Math.abs(k - i)] * original[k];
        }
        planted[i] = Floats.saturated(sum);
      }
    }

    /**
     * One side of the inverse transform of exp(−a|ω|) up to Nyquist, cut where it is negligible.
     */
    private double[] tapsFor(double loss) {
      double a = loss / (2 * sampling.interval());
      double atNyquist = Math.exp(-Math.PI * a);
      double scale = gain(loss, kept) * a / Math.PI;
      double[] taps = new double[(int) Math.min(sampling.count(), 64 + 32 * a)];
      Arrays.setAll(
          taps,
          n -> scale * (n % 2 == 0 ? 1 - atNyquist : 1 + atNyquist) / (a * a + (double) n * n));
      return taps;
    }

    @Override
    public String description() {
      return "Planted an absorber "
          + width
          + " traces wide with a t* of up to "
          + Unit.TIME.format(greatest, sampling.domain())
          + (kept > 0
              ? ", keeping the level at " + Unit.FREQUENCY.format(kept, sampling.domain())
              : "")
          + ".";
    }
  }
}
