package org.spectrace.desktop.workbench.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.Viewport;

/** An open volume. Its studies share one section and viewport, so their tabs compare directly. */
public final class DataSet {
  private final Workspace workspace;
  private final Volume volume;
  private final String origin;
  private final Map<String, String> overrides;
  private final List<Study> studies = new ArrayList<>();
  private final Viewport viewport = new Viewport();
  private final Horizons horizons;
  private Slice slice;

  DataSet(Workspace workspace, Volume volume, String origin, Map<String, String> overrides) {
    this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    this.workspace = workspace;
    this.volume = volume;
    this.origin = origin;
    horizons = new Horizons(workspace::changed);
    slice = Slice.middleOf(volume.geometry());
    viewport.setExtent(slice.columns(), volume.sampling().count());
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

  public Viewport viewport() {
    return viewport;
  }

  public Slice slice() {
    return slice;
  }

  public void setSlice(Slice shown) {
    if (!shown.equals(slice)) {
      slice = shown;
      viewport.setExtent(shown.columns(), volume.sampling().count());
      workspace.changed();
    }
  }

  /** Turns to the section that crosses this one at the picked trace, or else at its middle. */
  public void turn(Slice.Direction direction) {
    if (direction != slice.direction()) {
      Optional<Viewport.Spot> pick = viewport.pick();
      int crossing = slice.index();
      setSlice(
          new Slice(
              volume.geometry(),
              direction,
              pick.map(Viewport.Spot::column).orElse(slice.columns() / 2)));
      pick.ifPresent(spot -> viewport.pick(new Viewport.Spot(crossing, spot.sample())));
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

  public void remove(Study study) {
    studies.remove(study);
    workspace.leave(study);
    workspace.changed();
  }
}
