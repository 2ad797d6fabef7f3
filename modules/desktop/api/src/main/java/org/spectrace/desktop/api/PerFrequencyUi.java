package org.spectrace.desktop.api;

import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.PerFrequency;

/**
 * The user interface of an attribute that takes {@link PerFrequency#AT}. It starts at one
 * frequency, where the command would give a volume for each of the transform's.
 */
public abstract class PerFrequencyUi extends StepUi {
  private static final double USUAL_HZ = 30;

  /** The user interface of the step with this id. */
  protected PerFrequencyUi(String stepId) {
    super(stepId);
  }

  @Override
  public StepCall initialCall(DataShape data) {
    return super.initialCall(data)
        .with(PerFrequency.AT.name(), Numbers.exact(data.frequency(USUAL_HZ)));
  }
}
