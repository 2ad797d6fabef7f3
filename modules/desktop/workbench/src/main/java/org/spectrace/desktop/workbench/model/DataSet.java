package org.spectrace.desktop.workbench.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/** An open volume. Its studies share their lines, zoom and pick, so their tabs compare directly. */
public final class DataSet {
  private static final String HIDDEN = "hidden.";

  private final Workspace workspace;
  private final Volume volume;
  private final String origin;
  private final Map<String, String> overrides;
  private final List<Study> studies = new ArrayList<>();
  private final LinkedViewports viewports;
  private final Horizons horizons;
  private final HorizonCurves curves;
  private @Nullable Study mapping;
  private Slice.Direction direction = Slice.Direction.INLINE;
  private LinkedViewports.Cell announced;

  DataSet(Workspace workspace, Volume volume, String origin, Map<String, String> overrides) {
    this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    this.workspace = workspace;
    this.volume = volume;
    this.origin = origin;
    horizons = new Horizons(workspace::changed);
    curves = new HorizonCurves(this, workspace::changed);
    Slice middle = Slice.middleOf(volume.geometry());
    announced = new LinkedViewports.Cell(middle.index(), middle.columns() / 2);
    viewports = new LinkedViewports(volume.geometry(), volume.sampling().count(), announced);
    viewports.inline().addListener(this::announceMove);
  }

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

  public DataShape shape() {
    return DataShape.of(volume);
  }

  public Horizons horizons() {
    return horizons;
  }

  public HorizonCurves curves() {
    return curves;
  }

  public LinkedViewports viewports() {
    return viewports;
  }

  /** The viewport of {@link #slice()}. Its listeners hear of changes in every view of the data. */
  public Viewport viewport() {
    return viewport(direction);
  }

  public Viewport viewport(Slice.Direction along) {
    return along == Slice.Direction.INLINE ? viewports.inline() : viewports.crossline();
  }

  /** The section of the current tab, or of the last one that showed a section. Never a map. */
  public Slice slice() {
    return slice(direction);
  }

  /** The inline or the crossline, both of which pass through the pick. */
  public Slice slice(Slice.Direction along) {
    LinkedViewports.Cell at = viewports.crossing();
    return new Slice(
        volume.geometry(), along, along == Slice.Direction.INLINE ? at.row() : at.column());
  }

  /** Moves to a section, and turns to it. */
  public void setSlice(Slice shown) {
    LinkedViewports.Cell at = viewports.crossing();
    viewports.moveTo(
        shown.direction() == Slice.Direction.INLINE
            ? new LinkedViewports.Cell(shown.index(), at.column())
            : new LinkedViewports.Cell(at.row(), shown.index()));
    turn(shown.direction());
  }

  /** Turns the current tab, if it shows a section of this data, to the inline or the crossline. */
  public void turn(Slice.Direction along) {
    direction = along;
    workspace
        .current()
        .filter(study -> study.data() == this && !study.view().isMap())
        .ifPresent(study -> study.view().show(View.Kind.valueOf(along.name())));
  }

  /** The lines, zoom, pick and hidden horizons, as text by key. */
  public Map<String, String> state() {
    Map<String, String> state = Place.of(viewports);
    for (int i = 0; i < horizons.all().size(); i++) {
      if (!curves.isDrawn(horizons.all().get(i).name())) {
        state.put(HIDDEN + i, "true");
      }
    }
    return state;
  }

  /** Goes back to a {@link #state()}, passing over whatever makes no sense. */
  public void restore(Map<String, String> state) {
    Place.restore(viewports, state);
    for (int i = 0; i < horizons.all().size(); i++) {
      curves.setDrawn(horizons.all().get(i).name(), !state.containsKey(HIDDEN + i));
    }
  }

  /** Catches up with a change to the workspace, before anyone else hears of it. */
  void update() {
    Study current = workspace.current().filter(study -> study.data() == this).orElse(null);
    if (current != null && current.view().isMap()) {
      mapping = current;
    } else if (current != null) {
      direction = current.view().direction();
    }
    curves.draw(
        Optional.ofNullable(mapping)
            .filter(studies::contains)
            .flatMap(study -> study.view().surface()));
  }

  private void announceMove() {
    if (!viewports.crossing().equals(announced)) {
      announced = viewports.crossing();
      workspace.changed();
    }
  }

  public List<Study> studies() {
    return List.copyOf(studies);
  }

  /** Adds a study, which is announced when it is made current. */
  public Study addStudy(Chain chain) {
    Study study = new Study(workspace, this, chain);
    studies.add(study);
    return study;
  }

  /** The same, showing what another tab shows. */
  public Study addStudy(Chain chain, View like) {
    Study study = addStudy(chain);
    study.view().copy(like);
    return study;
  }

  public void remove(Study study) {
    studies.remove(study);
    workspace.leave(study);
    workspace.changed();
  }
}
