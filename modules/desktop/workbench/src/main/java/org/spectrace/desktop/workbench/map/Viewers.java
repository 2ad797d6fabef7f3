package org.spectrace.desktop.workbench.map;

import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.stepui.GuardedViewer;

/** Chooses the viewer of a step for what a tab shows. */
public final class Viewers {
  private Viewers() {}

  /** The step's own, except along a horizon of a 2D line, whose map would be a single row. */
  public static Viewer of(Study study, String stepId, ViewContext context) {
    return study.view().isMap() && !study.data().shape().cube() && !drawsItsOwnProfiles(stepId)
        ? new ProfileViewer(study.data(), context)
        : stepId.isEmpty() ? StepUi.of(stepId).viewer(context) : new GuardedViewer(stepId, context);
  }

  private static boolean drawsItsOwnProfiles(String stepId) {
    return Steps.installed().find(stepId).filter(MapAttribute.class::isInstance).isPresent()
        && StepUi.of(stepId).getClass() != StepUi.class;
  }
}
