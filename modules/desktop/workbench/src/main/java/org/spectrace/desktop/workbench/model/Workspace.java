package org.spectrace.desktop.workbench.model;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.workbench.task.ModuleFaults;

/** The open data, and the study that menus and side windows act on. */
public final class Workspace {
  private static final Workspace INSTANCE = new Workspace();

  private final List<DataSet> dataSets = new ArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Lookup.Result<?>> services =
      List.of(
          Lookup.getDefault().lookupResult(Step.class),
          Lookup.getDefault().lookupResult(StepUi.class));
  private @Nullable Study current;
  private int moduleChanges;
  private List<Object> providers;

  Workspace() {
    for (Lookup.Result<?> result : services) {
      result.addLookupListener(event -> EventQueue.invokeLater(this::modulesChanged));
    }
    // A result reports changes only once it has been asked for its content.
    providers = providersNow();
  }

  private List<Object> providersNow() {
    return services.stream().<Object>flatMap(result -> result.allItems().stream()).toList();
  }

  public static Workspace get() {
    return INSTANCE;
  }

  /** The listener hears of every change, and works out for itself whether it matters. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** A count that grows whenever a step or its user interface comes or goes. */
  public int moduleChanges() {
    return moduleChanges;
  }

  public List<DataSet> dataSets() {
    return List.copyOf(dataSets);
  }

  public Optional<Study> current() {
    return Optional.ofNullable(current);
  }

  public void setCurrent(Study study) {
    if (current != study) {
      current = study;
      changed();
    }
  }

  /** Leaves no study current, if this one was. */
  public void leave(Study study) {
    if (current == study) {
      current = null;
      changed();
    }
  }

  /** Takes over a volume, and shows a chain on it. */
  public DataSet open(Volume volume, String summary, Chain chain) {
    return open(volume, summary, Map.of(), chain);
  }

  /** The same for a file that was read with overrides. */
  public DataSet open(Volume volume, String summary, Map<String, String> overrides, Chain chain) {
    DataSet data = new DataSet(this, volume, summary, overrides);
    dataSets.add(data);
    setCurrent(data.addStudy(chain));
    return data;
  }

  /**
   * Puts another reading of a file in place of an earlier one, with the same analyses and horizons.
   */
  public void replace(DataSet old, Volume volume, Map<String, String> overrides) {
    DataSet data = new DataSet(this, volume, old.origin(), overrides);
    old.studies()
        .forEach(study -> data.addStudy(study.chain()).settings().setAll(study.settings().asMap()));
    boolean corrected = Release1Reading.isIn(old.overrides()) != Release1Reading.isIn(overrides);
    for (Horizon horizon : old.horizons().all()) {
      data.horizons()
          .put(
              corrected
                  ? Release1Reading.carried(horizon, old.volume().sampling(), volume)
                  : moved(horizon, volume.geometry()));
    }
    int front = current == null ? 0 : Math.max(0, old.studies().indexOf(current));
    dataSets.add(dataSets.contains(old) ? dataSets.indexOf(old) : dataSets.size(), data);
    close(old);
    setCurrent(data.studies().isEmpty() ? data.addStudy(Chain.EMPTY) : data.studies().get(front));
  }

  /** A pick stays with its trace's place in the file. */
  private static Horizon moved(Horizon horizon, Geometry geometry) {
    int known = horizon.geometry().traceCount();
    return Horizon.of(
        horizon.name(), geometry, trace -> trace < known ? horizon.time(trace) : Double.NaN);
  }

  public void close(DataSet data) {
    if (dataSets.remove(data)) {
      data.studies().forEach(data::remove);
      changed();
      data.volume().close();
    }
  }

  /**
   * Puts a step in the current chain. A second attribute gets a study of its own, with the same
   * filters and transform, so that the first stays at hand. So does any step if the chain waits for
   * a module.
   *
   * @throws InputException if the step does not go with the chain
   */
  public void choose(Step step, Steps steps) {
    if (current == null) {
      return;
    }
    DataSet data = current.data();
    ChainEditor editor = new ChainEditor(steps, data.shape());
    Chain available = editor.available(current.chain());
    Chain edited = editor.with(available, step);
    if (step instanceof Transform && data.viewport().pick().isEmpty()) {
      // A transform shows itself in the time-frequency panel, which needs a trace.
      Viewport viewport = current.viewport();
      int down =
          current.view().isMap()
              ? data.volume().geometry().rows()
              : data.shape().sampling().count();
      viewport.pick(new Viewport.Spot(current.view().slice().columns() / 2, down / 2));
    }
    if (!available.equals(current.chain())
        || (step instanceof Attribute
            && !editor.callsOf(current.chain(), Step.Kind.ATTRIBUTE).isEmpty())) {
      View view = current.view();
      setCurrent(
          Stream.concat(Stream.of(current), data.studies().stream())
              .filter(study -> ChainEditor.ids(study.chain()).equals(ChainEditor.ids(edited)))
              .filter(study -> study.view().slice().equals(view.slice()))
              .findFirst()
              .orElseGet(() -> data.addStudy(edited, view)));
    } else {
      current.setChain(edited);
    }
    if (step instanceof MapAttribute) {
      current().ifPresent(study -> study.view().turnToAHorizon());
    }
  }

  void changed() {
    dataSets().forEach(DataSet::update);
    listeners.forEach(Runnable::run);
  }

  private void modulesChanged() {
    // The lookup also reports its first reading, later and from another thread. That is no reason
    // to compute every picture again.
    List<Object> now = providersNow();
    if (now.equals(providers)) {
      return;
    }
    providers = now;
    moduleChanges++;
    ModuleFaults.tellNew();
    changed();
  }
}
