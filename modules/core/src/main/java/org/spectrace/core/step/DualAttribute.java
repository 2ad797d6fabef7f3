package org.spectrace.core.step;

/**
 * An attribute for which a transform is optional. After a transform that has what it {@linkplain
 * #needs needs} it reads the plane, and otherwise the filtered traces.
 */
public interface DualAttribute extends SpectralAttribute {
  /**
   * How the attribute will run on traces.
   *
   * @param eachTrace writes the channels of the second pass, and names the outputs if they are not
   *     the declared ones
   * @param acrossTraces reads those channels and writes the outputs
   */
  record Broadband(TracePlan eachTrace, SpectralPlan.SecondPass acrossTraces) {}

  /** Plans for one input, without a transform. */
  Broadband planBroadband(Setup setup);
}
