package org.spectrace.desktop.workbench.parameters;

import java.util.List;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.workbench.model.ChainEditor;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.task.Dialogs;

/** A parameter panel's hold on one step of a study's chain. */
final class ChainLink implements StepSettings {
  private final Study study;
  private final int position;
  private final Step step;
  private StepCall call;

  ChainLink(Study study, int position, Step step) {
    this.study = study;
    this.position = position;
    this.step = step;
    call = study.chain().calls().get(position);
  }

  @Override
  public Step step() {
    return step;
  }

  @Override
  public DataShape data() {
    return study.data().shape();
  }

  @Override
  public StepCall call() {
    return call;
  }

  @Override
  public void apply(StepCall changed) {
    List<StepCall> calls = study.chain().calls();
    // A field applies its text as it loses the focus, which may be after its step was removed.
    if (position < calls.size() && calls.get(position).equals(call)) {
      Dialogs.attempt(
          () -> {
            check(changed);
            call = changed;
            study.setChain(ChainEditor.replacing(study.chain(), position, changed));
          });
    }
  }

  /** Refuses in the panel's words, not the command's. */
  private void check(StepCall changed) {
    try {
      Values.of(step.parameters(), changed.options(), data());
    } catch (InputException e) {
      String sentence = String.valueOf(e.getMessage());
      for (Parameter<?> parameter : step.parameters()) {
        sentence = sentence.replace(parameter + " ", parameter.title() + " ");
      }
      throw new InputException(sentence, e);
    }
  }
}
