package org.spectrace.testkit;

import java.util.Arrays;
import java.util.Set;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.PerFrequency;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;

/** An attribute that reads out a transform's plane, so that a transform can be tested alone. */
public final class PlaneProbe implements SpectralAttribute {
  /** What is read at each frequency. */
  public enum Part {
    /** The root of the positive energy. */
    AMPLITUDE(Set.of(), Plane::amplitude),
    /** The signed energy. */
    ENERGY(Set.of(), Plane::energy),
    /** The real part of W. */
    REAL(
        Set.of(Capability.PHASE),
        (plane, row, i) -> plane.amplitude(row, i) * Math.cos(plane.phase(row, i))),
    /** The imaginary part of W. */
    IMAGINARY(
        Set.of(Capability.PHASE),
        (plane, row, i) -> plane.amplitude(row, i) * Math.sin(plane.phase(row, i))),
    /** ∂φ/∂f in rad/Hz. */
    PHASE_SLOPE(Set.of(Capability.PHASE_SLOPE), Plane::phaseSlope);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Capability> needs;

    @SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
    private final PerFrequency.Formula formula;

    Part(Set<Capability> needs, PerFrequency.Formula formula) {
      this.needs = needs;
      this.formula = formula;
    }
  }

  private final Part part;

  /** A probe of one part. */
  public PlaneProbe(Part part) {
    this.part = part;
  }

  /** One trace's plane under a chain that ends in a transform, as {@code [frequency][sample]}. */
  public static float[][] read(Part part, double interval, float[] trace, String chain) {
    Volume volume = MemoryVolume.line(interval, trace);
    Analysis analysis =
        Analysis.plan(
            volume, Chain.parse(chain + " probe"), Runs.steps().and(new PlaneProbe(part)));
    return Arrays.stream(analysis.compute(Request.all(volume), Execution.allCores()))
        .map(row -> row[0])
        .toArray(float[][]::new);
  }

  @Override
  public Declaration declaration() {
    return Declaration.of("probe", "Probe", "The plane.")
        .withParameters(PerFrequency.AT)
        .withOutput(Unit.NONE, Output.Scale.SIGNED);
  }

  @Override
  public Set<Capability> needs() {
    return part.needs;
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    return PerFrequency.plan(setup, declaration().mainOutput(), part.formula);
  }
}
