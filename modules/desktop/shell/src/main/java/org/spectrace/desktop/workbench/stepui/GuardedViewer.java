package org.spectrace.desktop.workbench.stepui;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;

/** A step's own viewer. Once that throws, a {@link NoticeViewer} takes its place. */
public final class GuardedViewer implements Viewer {
  private final String stepId;
  private final ViewContext context;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final List<Background> lent = new ArrayList<>();
  private Viewer shown;

  public GuardedViewer(String stepId, ViewContext context) {
    this.stepId = stepId;
    this.context = context;
    try {
      shown = StepFailure.guarded(stepId, () -> placed(StepUi.of(stepId).viewer(new Context())));
    } catch (RuntimeException e) {
      shown = noticeOf(e);
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene scene) {
    try {
      StepFailure.guard(stepId, () -> shown.show(scene));
    } catch (RuntimeException e) {
      shown = noticeOf(e);
      shown.show(scene);
    }
  }

  private Viewer noticeOf(RuntimeException failure) {
    lent.forEach(Background::cancel);
    return placed(new NoticeViewer(Dialogs.logged(failure), context));
  }

  private Viewer placed(Viewer viewer) {
    panel.removeAll();
    panel.add(viewer.component(), BorderLayout.CENTER);
    panel.revalidate();
    panel.repaint();
    return viewer;
  }

  private final class Context implements ViewContext {
    @Override
    public Viewport viewport() {
      return context.viewport();
    }

    @Override
    public Background background(String title) {
      Background background = context.background(title);
      lent.add(background);
      return new Background() {
        @Override
        public <T> void run(
            Function<Progress, T> work, Consumer<T> done, Consumer<String> stopped) {
          background.run(
              progress -> StepFailure.guarded(stepId, () -> work.apply(progress)),
              result -> Dialogs.attempt(() -> StepFailure.guard(stepId, () -> done.accept(result))),
              stopped);
        }

        @Override
        public void cancel() {
          background.cancel();
        }
      };
    }
  }
}
