package org.spectrace.desktop.workbench.stepui;

import java.util.List;
import org.openide.util.HelpCtx;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.model.Study;

/** Chooses the viewer of a step for what a tab shows. */
public final class StepViewers {
  private StepViewers() {}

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

  /** The step whose viewer shows a study; empty if it has no step. */
  public static String stepOf(Study study) {
    List<StepCall> subject = study.editor().subject(study.chain());
    return subject.isEmpty() ? "" : subject.get(subject.size() - 1).id();
  }

  /** The manual's page for that step. */
  public static HelpCtx helpFor(Study study) {
    String id = stepOf(study);
    return new HelpCtx(id.isEmpty() ? "desktop" : "step:" + id);
  }
}
