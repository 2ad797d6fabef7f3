package org.spectrace.desktop.workbench.menu;

import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;
import org.spectrace.desktop.model.ViewMode;

/** What choosing a step in the Analysis menu does to the tabs. */
final class StepChoice {
  private StepChoice() {}

  /**
   * Puts a step in a study's chain. A second attribute gets a study of its own, with the same
   * filters and transform, so that the first stays at hand. So does any step if the chain waits for
   * a module.
   *
   * @throws InputException if the step does not go with the chain
   */
  static void apply(Study front, Step step, Steps steps) {
    DataSet data = front.data();
    View view = front.view();
    ChainEditor editor = new ChainEditor(steps, data.shape());
    Chain available = editor.available(front.chain());
    Chain edited = editor.with(available, step);
    if (step instanceof Transform && data.viewports().inline().pick().isEmpty()) {
      // A transform shows itself in the time-frequency panel, which needs a trace.
      int down = view.isMap() ? data.volume().geometry().rows() : data.shape().sampling().count();
      view.viewport().pick(new Viewport.Spot(view.slice().columns() / 2, down / 2));
    }
    Study chosen = front;
    if (!available.equals(front.chain())
        || (step instanceof Attribute
            && !editor.callsOf(front.chain(), Step.Kind.ATTRIBUTE).isEmpty())) {
      chosen =
          Stream.concat(Stream.of(front), data.studies().stream())
              .filter(study -> ChainEditor.ids(study.chain()).equals(ChainEditor.ids(edited)))
              .filter(study -> study.view().slice().equals(view.slice()))
              .findFirst()
              .orElseGet(() -> data.addStudy(edited, view.asSettings()));
    } else {
      front.setChain(edited);
    }
    if (step instanceof Attribute && chosen.mode().filter(ViewMode::showsTransform).isPresent()) {
      chosen.setMode(Optional.empty());
    }
    if (step instanceof MapAttribute && !chosen.view().isMap()) {
      chosen.view().usualHorizon().ifPresent(chosen.view()::show);
    }
    chosen.activate();
  }
}
