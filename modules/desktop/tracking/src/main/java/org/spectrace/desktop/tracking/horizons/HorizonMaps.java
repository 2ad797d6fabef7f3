package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.OnShowing;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.SliceKind;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;
import org.spectrace.desktop.model.Workspace;

/** The map on each horizon, as something that a tab can be turned to. */
@ServiceProvider(service = SliceKind.class, position = 100)
public final class HorizonMaps implements SliceKind {
  private static final String ID = "horizon";

  public static View.Place placeOf(String name) {
    return new View.Place(ID, name);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<String> names(DataSet data) {
    return Horizons.of(data).all().stream().map(Horizon::name).toList();
  }

  @Override
  public String title(DataSet data, String name) {
    return (data.shape().cube() ? "Map on " : "Profile on ") + name;
  }

  @Override
  public Slice slice(Study study, String name) {
    return Slice.along(
        study.data().volume().geometry(),
        new MapSettings(study).along(horizon(study.data(), name).orElseThrow()));
  }

  @Override
  public Optional<Horizon> horizon(DataSet data, String name) {
    return Horizons.of(data).named(name);
  }

  @Override
  public Optional<JComponent> controls(Study study) {
    return Optional.of(new ExtractionCard(study));
  }

  /** Keeps tabs on a horizon that is renamed, also when that is undone. */
  @OnShowing
  public static final class RenameFollower implements Runnable {
    @Override
    public void run() {
      Workspace.getDefault()
          .on(
              Change.PartChanged.class,
              change -> {
                if (change.before().orElse(null) instanceof Horizons before) {
                  follow(change.data(), before.all(), Horizons.of(change.data()).all());
                }
              });
    }

    private static void follow(DataSet data, List<Horizon> before, List<Horizon> now) {
      for (int i = 0; i < before.size() && before.size() == now.size(); i++) {
        String old = before.get(i).name();
        if (!old.equals(now.get(i).name())) {
          for (Study study : data.studies()) {
            new MapSettings(study).rename(old, now.get(i).name());
          }
        }
      }
    }
  }
}
