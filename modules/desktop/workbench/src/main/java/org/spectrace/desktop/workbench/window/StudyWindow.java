package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.workbench.frequency.StudyViewer;
import org.spectrace.desktop.workbench.frequency.Way;
import org.spectrace.desktop.workbench.frequency.WayControl;
import org.spectrace.desktop.workbench.map.Viewers;
import org.spectrace.desktop.workbench.model.ChainEditor;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.stepui.NoticeViewer;
import org.spectrace.desktop.workbench.task.Job;

/** A study's tab: its tools, the viewer that its chain calls for, and any warnings. */
final class StudyWindow extends TopComponent {
  /** What a viewer was made for. Another is needed when this changes. */
  private record Purpose(
      String stepId, int moduleChanges, Viewport viewport, Way way, List<String> missing) {}

  private final Study study;
  private final Runnable refresher = this::refresh;
  private final WayControl wayControl;
  private final SliceControls sliceControls;
  private final DisplayControls displayControls;
  private final ProgressControls progress = new ProgressControls("Cancel");
  private final WarningStrip warnings;
  private @Nullable Viewer viewer;
  private @Nullable Purpose purpose;
  private @Nullable Scene shown;
  private boolean inSight;

  StudyWindow(Study study) {
    this.study = study;
    putClientProperty(Study.class, study);
    warnings = new WarningStrip(study.data()::warnings);
    wayControl = new WayControl(study);
    sliceControls = new SliceControls(study);
    displayControls = new DisplayControls(study.data().viewport());
    setIcon(ImageUtilities.loadImage("org/spectrace/desktop/workbench/analysis.svg"));
    setLayout(new BorderLayout());
    JToolBar tools = new JToolBar();
    tools.setFloatable(false);
    tools.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    sliceControls.addTo(tools);
    displayControls.addTo(tools);
    Box ways = Box.createHorizontalBox();
    ways.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    wayControl.addTo(ways);
    ways.add(Box.createHorizontalGlue());
    progress.addTo(ways);
    JPanel top = new JPanel(new BorderLayout());
    top.add(tools, BorderLayout.NORTH);
    top.add(ways, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
    add(warnings, BorderLayout.SOUTH);
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "F5", this::recompute);
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "PAGE_UP", () -> sliceControls.step(1));
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "PAGE_DOWN", () -> sliceControls.step(-1));
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "ESCAPE", progress::abandon);
  }

  boolean inSight() {
    return inSight;
  }

  @Override
  public int getPersistenceType() {
    return PERSISTENCE_NEVER;
  }

  @Override
  protected void componentOpened() {
    Workspace.get().addListener(refresher);
    refresh();
  }

  @Override
  protected void componentClosed() {
    Workspace.get().removeListener(refresher);
    dropViewer();
    Workspace.get().leave(study);
  }

  @Override
  protected void componentShowing() {
    inSight = true;
    componentActivated();
    refresh();
  }

  @Override
  protected void componentHidden() {
    inSight = false;
  }

  @Override
  protected void componentActivated() {
    if (study.data().studies().contains(study)) {
      Workspace.get().setCurrent(study);
    }
  }

  private void recompute() {
    dropViewer();
    refresh();
  }

  /** A hidden tab computes nothing until it is shown again. */
  private void refresh() {
    setDisplayName(Controls.plain(Way.titleOf(study) + " – " + study.data().volume().name()));
    if (!inSight || !study.data().studies().contains(study)) {
      return;
    }
    wayControl.refresh();
    sliceControls.refresh();
    displayControls.refresh();
    ChainEditor editor = study.editor();
    Viewer current = viewerFor(editor.subject(study.chain()));
    if (!study.scene(sentence -> {}).equals(shown)) {
      shown = study.scene(warnings.restart());
      current.show(shown);
    } else if (current instanceof StudyViewer withSettings) {
      withSettings.refresh();
    }
  }

  private Viewer viewerFor(List<StepCall> subject) {
    Way way = Way.of(study);
    String stepId =
        subject.isEmpty() || way != Way.SIDE_BY_SIDE ? "" : subject.get(subject.size() - 1).id();
    Steps steps = Steps.installed();
    List<String> missing = steps.missingFrom(study.chain());
    Purpose wanted =
        new Purpose(stepId, Workspace.get().moduleChanges(), study.viewport(), way, missing);
    if (viewer != null && wanted.equals(purpose)) {
      return viewer;
    }
    dropViewer();
    Context context = new Context();
    Viewer made =
        missing.isEmpty()
            ? way.viewer(study, context).orElseGet(() -> Viewers.of(study, stepId, context))
            : new NoticeViewer(
                missing.stream()
                    .map(steps::whyMissing)
                    .distinct()
                    .collect(Collectors.joining("\n")),
                context);
    viewer = made;
    purpose = wanted;
    add(made.component(), BorderLayout.CENTER);
    revalidate();
    repaint();
    return made;
  }

  private void dropViewer() {
    progress.dropJobs();
    if (viewer != null) {
      remove(viewer.component());
    }
    viewer = null;
    shown = null;
  }

  private final class Context implements ViewContext {
    @Override
    public Viewport viewport() {
      return study.viewport();
    }

    @Override
    public Background background(String title) {
      return progress.adopt(new Job(title));
    }
  }
}
