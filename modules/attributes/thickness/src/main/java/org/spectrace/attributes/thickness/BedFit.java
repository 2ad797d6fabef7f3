package org.spectrace.attributes.thickness;

/** Takes a pair off the grid, and judges it against the noise and its rivals, on one thread. */
final class BedFit {
  /** A loss of gain, in variances of the noise, of two standard deviations. */
  private static final double AS_GOOD = 4;

  /** What a second interface must gain to be beyond doubt: three standard deviations. */
  private static final double SECOND_INTERFACE = 9;

  /** The loss, in energies of the clutter, that it makes up on beds planted in field data. */
  private static final double AS_GOOD_IN_CLUTTER = 4;

  /** No trace is taken to be cleaner than this share of the gain, as no wavelet is that exact. */
  private static final double LEAST_NOISE = 1e-5;

  private final PairModel model;
  private final double[] correlation;
  private final Profile profile;
  private final Residual residual;
  private final Clutter clutter;

  BedFit(PairModel model, double[] correlation) {
    this.model = model;
    this.correlation = correlation;
    profile = new Profile(model, correlation);
    residual = new Residual(model);
    clutter = new Clutter(model, residual);
  }

  /**
   * The bed that a pair on the grid stands for. Its rivals are the pairs that hold its stronger
   * interface.
   *
   * @param origin the step at index 0 of the correlation
   * @param top an index of the correlation
   */
  Bed near(float[] trace, int origin, int top, int thickness) {
    int base = top + thickness;
    int anchor = Math.abs(correlation[top]) >= Math.abs(correlation[base]) ? top : base;
    double own = PairModel.gain(correlation[top], correlation[base], model.overlap(thickness));
    double greatest = profile.scan(anchor);
    Profile.Pair pair = profile.refined(top - anchor, thickness);
    if (own >= (1 - Profile.GRID_LOSS) * greatest) {
      Profile.Pair best = profile.best(greatest);
      pair = best.gain() > pair.gain() ? best : pair;
    }
    Bed bed = bedOf(pair, origin + anchor);
    residual.measure(trace, bed);
    if (greatest - pair.gain() > residual.energy() / 2 + LEAST_NOISE * greatest) {
      // A rival explains most of what is left: this is its side lobe.
      return Bed.NONE;
    }
    double noise = Math.max(residual.noise(), LEAST_NOISE * pair.gain());
    double time = profile.single();
    double single = profile.correlationAt(time);
    double lead = pair.gain() - single * single;
    if (lead < AS_GOOD * noise) {
      Bed lone =
          new Bed(
              (origin + anchor + time) * model.step(), 0, single / model.norm(), 0, 0, 0, false);
      residual.measure(trace, lone);
      return lone.judged(residual.misfit(), 0, false);
    }
    clutter.measure(trace);
    double loss = Math.max(AS_GOOD * noise, AS_GOOD_IN_CLUTTER * clutter.energy());
    double spread = profile.spread(pair, loss) * model.step();
    boolean doubtful =
        lead < Math.max(SECOND_INTERFACE * noise, loss) || !clutter.isBelow(pair.gain());
    return bed.judged(
        residual.misfit(),
        doubtful ? Math.max(spread, bed.thickness()) : spread,
        pair.thickness() < model.thickest() && residual.isWithin(bed, trace.length));
  }

  private Bed bedOf(Profile.Pair pair, int anchor) {
    double top = profile.correlationAt(pair.top());
    double base = profile.correlationAt(pair.top() + pair.thickness());
    double overlap = model.overlap(pair.thickness());
    double scale = 1 / ((1 - overlap * overlap) * model.norm());
    return new Bed(
        (anchor + pair.top()) * model.step(),
        pair.thickness() * model.step(),
        (top - overlap * base) * scale,
        (base - overlap * top) * scale,
        0,
        0,
        false);
  }
}
