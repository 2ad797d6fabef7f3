package org.spectrace.desktop.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/** An open volume. Its studies share their lines, zoom and pick, so their tabs compare directly. */
public final class DataSet {
  private final Workspace workspace;
  private final Volume volume;
  private final String origin;
  private final Map<String, String> overrides;
  private final List<Study> studies = new ArrayList<>();
  private final LinkedViewports viewports;
  private final PartHistory parts;
  private Map<String, String> restoredState = Map.of();
  private LinkedViewports.Cell announced;

  DataSet(Workspace workspace, Volume volume, String origin, Map<String, String> overrides) {
    this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    this.workspace = workspace;
    this.volume = volume;
    this.origin = origin;
    parts =
        new PartHistory(
            volume.geometry().traceCount(),
            (type, before) -> workspace.publish(new Change.PartChanged(this, type, before)));
    Slice middle = Slice.middleOf(volume.geometry());
    announced = new LinkedViewports.Cell(middle.index(), middle.columns() / 2);
    viewports = new LinkedViewports(volume.geometry(), volume.sampling().count(), announced);
    viewports.inline().addListener(this::announceMove);
  }

  /** The workspace that holds this data. */
  public Workspace workspace() {
    return workspace;
  }

  /** Whether it has not been closed. Ask when background work comes back. */
  public boolean isOpen() {
    return workspace.dataSets().contains(this);
  }

  /** The traces. Read them off the event thread. */
  public Volume volume() {
    return volume;
  }

  /** A few words on where the traces are kept, such as the file's size. */
  public String origin() {
    return origin;
  }

  /** What the file was opened with, as {@code Volumes.open} takes it: text by option name. */
  public Map<String, String> overrides() {
    return overrides;
  }

  /** The reader's warnings so far, naming the fields of the open dialog. */
  public List<String> warnings() {
    return volume.warnings().stream().map(FieldTitles.ofReader(volume)::in).toList();
  }

  /** The sampling, and whether this is a cube. */
  public DataShape shape() {
    return DataShape.of(volume);
  }

  /** The zoom, cursor and pick that all views of the data share. */
  public LinkedViewports viewports() {
    return viewports;
  }

  /** The viewport of the inline or of the crossline. */
  public Viewport viewport(Slice.Direction along) {
    return along == Slice.Direction.INLINE ? viewports.inline() : viewports.crossline();
  }

  /** The inline or the crossline, both of which pass through the pick. A 2D line is an inline. */
  public Slice slice(Slice.Direction along) {
    LinkedViewports.Cell at = viewports.crossing();
    return new Slice(
        volume.geometry(), along, along == Slice.Direction.INLINE ? at.row() : at.column());
  }

  /** The value of a {@link DataPart}, by its class. */
  public <T> Optional<T> part(Class<T> type) {
    return parts.get(type);
  }

  /**
   * Gives a part a new value, in a way that the user can undo.
   *
   * @param title what the user did, such as "Erase"
   */
  public void edit(String title, Object value) {
    parts.edit(title, value);
  }

  /**
   * Sets a part or takes it away, as when it is read from a workspace. Its edits can no longer be
   * undone.
   */
  public <T> void restorePart(Class<T> type, Optional<T> value) {
    parts.restore(type, value);
  }

  /** The title of the edit that {@link #undo} would take back. */
  public Optional<String> toUndo() {
    return parts.toUndo();
  }

  /** The title of the edit that {@link #redo} would make again. */
  public Optional<String> toRedo() {
    return parts.toRedo();
  }

  /** Takes back the last edit, if there is one. */
  public void undo() {
    parts
        .undo()
        .ifPresent(
            title -> workspace.publish(new Change.HistoryMoved(this, "Undid " + title + ".")));
  }

  /** Makes the edit that was last undone, if there is one. */
  public void redo() {
    parts
        .redo()
        .ifPresent(
            title -> workspace.publish(new Change.HistoryMoved(this, "Redid " + title + ".")));
  }

  /**
   * Has the {@link Overlay}s asked for their marks again, after a change that is no edit of a part.
   */
  public void redraw() {
    workspace.publish(new Change.MarksChanged(this));
  }

  /** The lines, zoom and pick, as text by key, with any other keys that were restored. */
  public Map<String, String> state() {
    Map<String, String> state = new TreeMap<>(restoredState);
    state.putAll(StoredViewports.of(viewports));
    return state;
  }

  /** Goes back to a {@link #state()}, passing over whatever makes no sense. */
  public void restore(Map<String, String> state) {
    restoredState = Map.copyOf(state);
    StoredViewports.restore(viewports, state);
  }

  /** The studies, the oldest first. */
  public List<Study> studies() {
    return List.copyOf(studies);
  }

  /**
   * Adds a study of the inline. It comes to the front when it is {@linkplain Study#activate
   * activated}.
   */
  public Study addStudy(Chain chain) {
    return addStudy(chain, Map.of());
  }

  /** The same with some settings, such as those of {@link View#asSettings}. */
  public Study addStudy(Chain chain, Map<String, String> settings) {
    Study study = new Study(this, chain, settings);
    studies.add(study);
    workspace.publish(new Change.StudyAdded(study));
    return study;
  }

  /** The study in front if it is of this data, or else its first, which is made if need be. */
  public Study frontStudy() {
    return workspace
        .current()
        .filter(studies::contains)
        .or(() -> studies.stream().findFirst())
        .orElseGet(() -> addStudy(Chain.EMPTY));
  }

  /** Removes a study, and closes its tab. */
  public void remove(Study study) {
    if (studies.remove(study)) {
      study.deactivate();
      workspace.publish(new Change.StudyRemoved(study));
    }
  }

  private void announceMove() {
    if (!viewports.crossing().equals(announced)) {
      announced = viewports.crossing();
      workspace.publish(new Change.SectionsMoved(this));
    }
  }
}
