package org.spectrace.desktop.workbench.trace;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** A window of time-frequency panels that follow the pick on the current study's sections. */
abstract class PickFollower extends SideWindow {
  /** Each chain ends with a transform, and gets a panel. */
  private record PickedTrace(Volume volume, int trace, String title, List<Chain> chains) {}

  /** A failure is shown in place: the study's own tab already brings up the dialog. */
  private final Job job = new Job("Time-frequency panel", failure -> {});

  private final Runnable pickFollower = this::followPick;
  private final JComponent noPick =
      hint("Click a trace to see its spectra from top to bottom, and the one at that sample.");
  private final JComponent hole =
      hint("There is no trace at the pick; click one that is not grey.");
  private @Nullable Viewport viewport;
  private @Nullable TracePanel panel;
  private @Nullable PickedTrace subject;
  private List<Chain> chains = List.of();

  PickFollower(String name) {
    super(name, "transforms");
  }

  /** The chains to show for a study, each ending with a transform. */
  abstract List<Chain> chainsOf(Study study);

  @Override
  protected void refresh() {
    Optional<Study> study = study();
    watch(study.map(current -> current.data().viewports().inline()).orElse(null));
    chains = study.map(this::chainsOf).orElse(List.of());
    followPick(true);
  }

  @Override
  protected void componentClosed() {
    super.componentClosed();
    watch(null);
  }

  private void watch(@Nullable Viewport next) {
    if (next == viewport) {
      return;
    }
    if (viewport != null) {
      viewport.removeListener(pickFollower);
    }
    job.cancel();
    viewport = next;
    subject = null;
    panel = null;
    if (next != null) {
      panel = new TracePanel(next);
      next.addListener(pickFollower);
    }
  }

  private void followPick() {
    followPick(false);
  }

  /** After a change to the study, the same trace may have other side tracks. */
  private void followPick(boolean changed) {
    PickedTrace wanted = study().flatMap(study -> subjectOf(study.data())).orElse(null);
    TracePanel target = panel;
    if (wanted != null && target != null && (changed || !wanted.equals(subject))) {
      target.showTracks(study().orElseThrow().data(), wanted.trace());
    }
    if (wanted == null || target == null) {
      job.cancel();
      subject = null;
      boolean picked = viewport != null && viewport.pick().isPresent() && !chains.isEmpty();
      setContent(picked ? hole : noPick);
    } else if (wanted.equals(subject)) {
      target.followPick();
    } else {
      subject = wanted;
      target.showBusy();
      job.run(
          progress ->
              wanted.chains().stream()
                  .map(
                      chain ->
                          TracePlane.compute(
                              wanted.volume(), chain, Steps.installed(), wanted.trace(), progress))
                  .toList(),
          planes -> {
            target.show(planes, wanted.title());
            setContent(target);
          },
          sentence -> setContent(hint(sentence)));
    }
  }

  private Optional<PickedTrace> subjectOf(DataSet data) {
    Slice slice = data.slice(Slice.Direction.INLINE);
    return data.viewports()
        .inline()
        .pick()
        .map(spot -> slice.trace(spot.column()))
        .filter(trace -> trace != Geometry.NO_TRACE && !chains.isEmpty())
        .map(
            trace ->
                new PickedTrace(data.volume(), trace, titleOf(slice.geometry(), trace), chains));
  }

  private static String titleOf(Geometry geometry, int trace) {
    return geometry instanceof LineGeometry line
        ? line.numbering().title() + " " + line.number(trace)
        : "Inline " + geometry.inline(trace) + ", crossline " + geometry.crossline(trace);
  }
}
