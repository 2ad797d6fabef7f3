package org.spectrace.core.synth;

import java.util.List;
import java.util.Map;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;

/**
 * A model for {@code spectrace synth} and the desktop's examples, registered with
 * {@code @ServiceProvider}.
 */
public interface SyntheticModel {
  /** The model's id, title, summary and parameters. */
  Declaration declaration();

  /**
   * Builds the model. The same values always give the same traces.
   *
   * @throws org.spectrace.core.model.InputException if the values do not go together
   */
  Volume build(Values values);

  /** What {@code synth} can write beside the traces. */
  default List<Companions> companions() {
    return List.of();
  }

  /** The analysis that shows what the model, with its example options, is for. */
  Chain exampleChain();

  /** Where the example departs from the defaults, as text by parameter name: to add noise, say. */
  default Map<String, String> exampleOptions() {
    return Map.of();
  }
}
