package org.spectrace.core.horizon;

import java.util.List;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.step.Output;

/** Values along a horizon: any number of maps, with a value on each trace that has a pick. */
public final class HorizonMap {
  private final Horizon horizon;
  private final List<Output> outputs;
  private final float[][] values;
  private final List<String> warnings;

  /**
   * Maps along a horizon.
   *
   * @param values {@code [output][trace]}, NaN where there is none; not copied, and not to change
   */
  public HorizonMap(
      Horizon horizon, List<Output> outputs, float[][] values, List<String> warnings) {
    this.horizon = horizon;
    this.outputs = List.copyOf(outputs);
    this.values = values;
    this.warnings = List.copyOf(warnings);
  }

  /** A horizon with its times alone. */
  public static HorizonMap of(Horizon horizon) {
    return new HorizonMap(horizon, List.of(), new float[0][], List.of());
  }

  /** The traces that were mapped, and the time on each. */
  public Horizon horizon() {
    return horizon;
  }

  /** What each map is. */
  public List<Output> outputs() {
    return outputs;
  }

  /** A map's value on a trace, or NaN. */
  public float value(int output, int trace) {
    return values[output][trace];
  }

  /** What the user should know, a sentence each. */
  public List<String> warnings() {
    return warnings;
  }
}
