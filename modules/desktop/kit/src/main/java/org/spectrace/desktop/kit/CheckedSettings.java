package org.spectrace.desktop.kit;

import java.util.function.BiConsumer;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.StepSettings;

/** A parameter panel's hold on a step's options. Only valid changes get through. */
public final class CheckedSettings implements StepSettings {
  private final Step step;
  private final DataShape data;
  private final BiConsumer<StepCall, StepCall> onChange;
  private StepCall call;

  /** The listener gets the old options and the new. */
  public CheckedSettings(
      Step step, DataShape data, StepCall call, BiConsumer<StepCall, StepCall> onChange) {
    this.step = step;
    this.data = data;
    this.call = call;
    this.onChange = onChange;
  }

  @Override
  public Step step() {
    return step;
  }

  @Override
  public DataShape data() {
    return data;
  }

  @Override
  public StepCall call() {
    return call;
  }

  @Override
  public void apply(StepCall changed) {
    Dialogs.attempt(
        () -> {
          check(changed);
          StepCall old = call;
          call = changed;
          onChange.accept(old, changed);
        });
  }

  /** Refuses in the panel's words, not the command's. */
  private void check(StepCall changed) {
    FieldTitles.of(step.parameters())
        .during(() -> Values.of(step.parameters(), changed.options(), data()));
  }
}
