package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;
import org.spectrace.core.engine.Steps;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ProgressControls;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;
import org.spectrace.desktop.model.ViewMode;
import org.spectrace.desktop.workbench.stepui.NoticeViewer;
import org.spectrace.desktop.workbench.stepui.StepViewers;
import org.spectrace.desktop.workbench.summary.StudyNames;

/** A study's tab: its tools, the viewer that its chain calls for, and any warnings. */
final class StudyWindow extends TopComponent {
  /** Pixels. A tab that is less high, as in a split window, has its controls in one row. */
  private static final int ROOMY_HEIGHT = 450;

  /** What a viewer was made for. Another is needed when this changes. */
  private record Purpose(
      String stepId, Viewport viewport, Optional<ViewMode> mode, List<String> missing) {}

  private final Study study;
  private final Runnable onClosed;
  private final ModeControls modeControls;
  private final SliceControls sliceControls;
  private final ProgressControls progress = new ProgressControls("Cancel");
  private final WarningStrip warnings;
  private final ToolStrip tool;
  private List<Subscription> following = List.of();
  private @Nullable Viewer viewer;
  private @Nullable Purpose purpose;
  private @Nullable Scene shown;
  private boolean inSight;
  private boolean refreshDue;

  StudyWindow(Study study, Runnable onClosed) {
    super(study.lookup());
    this.study = study;
    this.onClosed = onClosed;
    warnings = new WarningStrip(study.data()::warnings);
    tool = new ToolStrip(study.data().workspace());
    modeControls = new ModeControls(study);
    sliceControls = new SliceControls(study);
    setIcon(ImageUtilities.loadImage("org/spectrace/desktop/workbench/analysis.svg"));
    setLayout(new BorderLayout());
    add(controls(), BorderLayout.NORTH);
    add(warnings, BorderLayout.SOUTH);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            modeControls.refresh(getHeight() >= ROOMY_HEIGHT);
          }
        });
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "F5", () -> front().recompute());
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "PAGE_UP", () -> sliceControls.step(1));
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "PAGE_DOWN", () -> sliceControls.step(-1));
    Controls.bind(
        this,
        WHEN_IN_FOCUSED_WINDOW,
        "ESCAPE",
        () -> {
          front().progress.abandon();
          tool.putDown();
        });
  }

  private JComponent controls() {
    JToolBar tools = new JToolBar();
    tools.setFloatable(false);
    tools.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 8));
    sliceControls.addTo(tools);
    new DisplayControls().addTo(tools);
    tools.add(modeControls.menu());
    tools.add(Box.createHorizontalGlue());
    progress.addTo(tools);
    JPanel top = new JPanel(new BorderLayout());
    top.add(tools, BorderLayout.NORTH);
    top.add(modeControls.row(), BorderLayout.CENTER);
    top.add(tool, BorderLayout.SOUTH);
    return top;
  }

  boolean inSight() {
    return inSight;
  }

  void rename() {
    setDisplayName(Controls.plain(StudyNames.of(study) + " – " + study.data().volume().name()));
  }

  @Override
  public int getPersistenceType() {
    return PERSISTENCE_NEVER;
  }

  @Override
  public HelpCtx getHelpCtx() {
    return study
        .mode()
        .map(mode -> new HelpCtx(mode.helpPage()))
        .orElseGet(() -> StepViewers.helpFor(study));
  }

  @Override
  protected void componentOpened() {
    following =
        List.of(
            study.data().workspace().on(Change.ModulesChanged.class, change -> dropViewer()),
            study.onChange(this::refreshSoon));
    rename();
  }

  @Override
  protected void componentClosed() {
    following.forEach(Subscription::close);
    dropViewer();
    inSight = false;
    onClosed.run();
  }

  @Override
  protected void componentShowing() {
    inSight = true;
    componentActivated();
    refreshSoon();
  }

  @Override
  protected void componentHidden() {
    inSight = false;
  }

  @Override
  protected void componentActivated() {
    study.activate();
  }

  /** Of two tabs in sight either may get a key, which is meant for the current one. */
  private StudyWindow front() {
    return StudyTabs.current().orElse(this);
  }

  private void recompute() {
    dropViewer();
    refreshSoon();
  }

  /** Several changes give one refresh, and a tab that was only passed through computes nothing. */
  private void refreshSoon() {
    if (!refreshDue) {
      refreshDue = true;
      EventQueue.invokeLater(this::refresh);
    }
  }

  /** A hidden tab computes nothing until it is shown again. */
  private void refresh() {
    refreshDue = false;
    rename();
    if (!inSight || !study.isOpen()) {
      return;
    }
    modeControls.refresh(getHeight() >= ROOMY_HEIGHT);
    sliceControls.refresh();
    tool.refresh();
    Overlays.refresh(study);
    Viewer current = viewer();
    if (shown == null || !study.scene(sentence -> {}).equals(shown)) {
      shown = study.scene(warnings.restart());
      current.show(shown);
    } else if (study.mode().isPresent() && !(current instanceof NoticeViewer)) {
      current.show(shown);
    }
  }

  private Viewer viewer() {
    Optional<ViewMode> mode = study.mode();
    String stepId = mode.isPresent() ? "" : StepViewers.stepOf(study);
    Steps steps = Steps.installed();
    List<String> missing = steps.missingFrom(study.chain());
    Purpose wanted = new Purpose(stepId, study.view().viewport(), mode, missing);
    if (viewer != null && wanted.equals(purpose)) {
      return viewer;
    }
    dropViewer();
    Context context = new Context();
    Viewer made =
        missing.isEmpty()
            ? mode.flatMap(
                    chosen ->
                        Dialogs.guarded(
                            chosen,
                            () -> Optional.of(chosen.viewer(study, context)),
                            Optional.<Viewer>empty()))
                .orElseGet(() -> StepViewers.of(study, stepId, context))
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
      return study.view().viewport();
    }

    @Override
    public Background background(String title) {
      return progress.adopt(new Job(title));
    }
  }
}
