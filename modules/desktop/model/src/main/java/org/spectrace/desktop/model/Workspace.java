package org.spectrace.desktop.model;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.ProxyLookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.StepUi;

/** The open data, and the study that menus and side windows act on. */
public final class Workspace {
  private static final Logger LOG = Logger.getLogger(Workspace.class.getName());
  private static final Workspace DEFAULT = new Workspace();

  private final List<DataSet> dataSets = new ArrayList<>();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final ProxyLookup.Controller front = new ProxyLookup.Controller();
  private final Lookup context = new ProxyLookup(front);
  private final List<Lookup.Result<?>> services =
      Stream.of(
              Step.class,
              StepUi.class,
              DataPart.class,
              ExplorerItems.class,
              Overlay.class,
              SliceKind.class,
              ViewMode.class)
          .<Lookup.Result<?>>map(Lookup.getDefault()::lookupResult)
          .toList();
  private @Nullable Study current;
  private Optional<MouseTool> tool = Optional.empty();
  private List<Object> providers;

  /** An empty workspace that no window shows, as for a test. */
  public Workspace() {
    for (Lookup.Result<?> result : services) {
      result.addLookupListener(event -> EventQueue.invokeLater(this::noticeModules));
    }
    // A result reports changes only once it has been asked for its content.
    providers = providersNow();
  }

  /** The desktop's workspace. Code that has a study or its data asks that instead. */
  public static Workspace getDefault() {
    return DEFAULT;
  }

  /** Calls a listener after each change of one kind. */
  public <C extends Change> Subscription on(Class<C> kind, Consumer<? super C> listener) {
    Consumer<Change> filtered =
        change -> {
          if (kind.isInstance(change)) {
            listener.accept(kind.cast(change));
          }
        };
    listeners.add(filtered);
    return () -> listeners.remove(filtered);
  }

  /** The open data, the oldest first. */
  public List<DataSet> dataSets() {
    return List.copyOf(dataSets);
  }

  /** The study of the tab in front. */
  public Optional<Study> current() {
    return Optional.ofNullable(current);
  }

  /**
   * The {@linkplain Study#lookup lookup} of the tab in front. It stays while a side window has the
   * focus.
   */
  public Lookup context() {
    return context;
  }

  /** The tool that has the left mouse button on sections and maps. */
  public Optional<MouseTool> tool() {
    return tool;
  }

  /** Puts a tool in hand, in place of any other. Call it again when the tool's hint changes. */
  public void take(MouseTool taken) {
    Optional<MouseTool> before = tool;
    tool = Optional.of(taken);
    before.filter(old -> !old.equals(taken)).ifPresent(MouseTool::putDown);
    publish(new Change.ToolChanged());
  }

  /** Puts a tool down, if it is in hand. */
  public void putDown(MouseTool held) {
    if (tool.equals(Optional.of(held))) {
      tool = Optional.empty();
      held.putDown();
      publish(new Change.ToolChanged());
    }
  }

  /**
   * Takes over a volume, and closes it when the data is closed.
   *
   * @param origin a few words on where the traces are kept, such as the file's size
   * @param overrides what the file was opened with, as text by option name
   */
  public DataSet open(Volume volume, String origin, Map<String, String> overrides) {
    return add(dataSets.size(), new DataSet(this, volume, origin, overrides));
  }

  /** Puts another reading of a file in place of an earlier one, with the same studies and parts. */
  public void replace(DataSet old, Rereading reading, Map<String, String> overrides) {
    int shown = current == null ? 0 : Math.max(0, old.studies().indexOf(current));
    DataSet data = new DataSet(this, reading.after(), old.origin(), overrides);
    add(old.isOpen() ? dataSets.indexOf(old) : dataSets.size(), data);
    for (DataPart<?> part : Lookup.getDefault().lookupAll(DataPart.class)) {
      carry(part, old, data, reading);
    }
    old.studies().forEach(study -> data.addStudy(study.chain(), study.settings().asMap()));
    close(old);
    (data.studies().isEmpty() ? data.addStudy(Chain.EMPTY) : data.studies().get(shown)).activate();
  }

  /** Closes data, with its studies and its volume. */
  public void close(DataSet data) {
    if (dataSets.remove(data)) {
      publish(new Change.DataClosed(data));
      data.studies().forEach(data::remove);
      data.volume().close();
    }
  }

  void setCurrent(@Nullable Study study) {
    if (current != study) {
      current = study;
      front.setLookups(study == null ? Lookup.EMPTY : study.lookup());
      publish(new Change.CurrentChanged(current()));
    }
  }

  /** A module's faulty listener does not keep the change from the others. */
  void publish(Change change) {
    for (Consumer<Change> listener : listeners) {
      try {
        if (listeners.contains(listener)) {
          listener.accept(change);
        }
      } catch (RuntimeException | LinkageError e) {
        LOG.log(Level.WARNING, "A listener failed on " + change.getClass().getSimpleName(), e);
      }
    }
  }

  private DataSet add(int position, DataSet data) {
    dataSets.add(position, data);
    publish(new Change.DataOpened(data));
    return data;
  }

  private static <T> void carry(DataPart<T> part, DataSet from, DataSet to, Rereading reading) {
    from.part(part.type())
        .ifPresent(value -> to.restorePart(part.type(), Optional.of(part.carried(value, reading))));
  }

  private List<Object> providersNow() {
    return services.stream().<Object>flatMap(result -> result.allItems().stream()).toList();
  }

  private void noticeModules() {
    // The lookup also reports its first reading, later and from another thread. That is no reason
    // to compute every picture again.
    List<Object> now = providersNow();
    if (!now.equals(providers)) {
      providers = now;
      tool.ifPresent(this::putDown);
      publish(new Change.ModulesChanged());
    }
  }
}
