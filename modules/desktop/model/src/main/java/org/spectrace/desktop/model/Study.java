package org.spectrace.desktop.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Progress;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.Scene;

/** One chain on one data set: what the user knows as an analysis, with a tab of its own. */
public final class Study {
  private static final String MODE = "show";

  private final DataSet data;
  private final Settings settings;
  private final View view;
  private final Lookup lookup;
  private Chain chain;

  Study(DataSet data, Chain chain, Map<String, String> initial) {
    this.data = data;
    this.chain = chain;
    settings =
        new Settings(initial, () -> data.workspace().publish(new Change.SettingsChanged(this)));
    view = new View(this, data, settings);
    lookup = Lookups.fixed(this, data);
  }

  /** The data. */
  public DataSet data() {
    return data;
  }

  /** This study and its data. The tab publishes these, so a context action can take either. */
  public Lookup lookup() {
    return lookup;
  }

  /** Whether it has been neither removed nor closed with its data. */
  public boolean isOpen() {
    return data.isOpen() && data.studies().contains(this);
  }

  /** Brings the study's tab to the front. */
  public void activate() {
    if (isOpen()) {
      data.workspace().setCurrent(this);
    }
  }

  /** Leaves no study in front, if this one was. */
  public void deactivate() {
    if (data.workspace().current().equals(Optional.of(this))) {
      data.workspace().setCurrent(null);
    }
  }

  /** Calls a listener after each change to this study, its data, the mouse tool or the modules. */
  public Subscription onChange(Runnable listener) {
    return data.workspace()
        .on(
            Change.class,
            change -> {
              if ((change instanceof Change.OfStudy own && own.study() == this)
                  || (change instanceof Change.OfData shared && shared.data() == data)
                  || change instanceof Change.ToolChanged
                  || change instanceof Change.ModulesChanged) {
                listener.run();
              }
            });
  }

  /** How the tab shows the chain. A module starts its keys with a prefix of its own. */
  public Settings settings() {
    return settings;
  }

  /** The section or map that the tab shows. */
  public View view() {
    return view;
  }

  /**
   * The way of viewing; nothing for the step's own viewer, or while the mode's module is absent.
   */
  public Optional<ViewMode> mode() {
    String id = settings.get(MODE).orElse("");
    return Lookup.getDefault().lookupAll(ViewMode.class).stream()
        .filter(mode -> mode.id().equals(id))
        .findFirst()
        .map(ViewMode.class::cast);
  }

  /**
   * Chooses the way of viewing. One that needs a transform gets the usual one, so that its
   * parameters are at hand.
   */
  public void setMode(Optional<ViewMode> mode) {
    ChainEditor editor = editor();
    if (mode.filter(ViewMode::showsTransform).isPresent()
        && editor.callsOf(chain, Step.Kind.TRANSFORM).isEmpty()) {
      editor.transformsFor(chain).stream()
          .findFirst()
          .ifPresent(usual -> setChain(editor.with(chain, usual)));
    }
    settings.set(MODE, mode.map(ViewMode::id).orElse(""));
  }

  /** The chain on what is in sight. It equals an earlier scene if nothing need be recomputed. */
  public Scene scene(Consumer<String> warnings) {
    ChainEditor editor = editor();
    return new Scene(data.volume(), view.slice(), editor.runnable(chain), editor.steps(), warnings);
  }

  /** What is on screen now. The function may read traces, so call it off the event thread. */
  public Function<Progress, ShownChains> shown() {
    ChainEditor editor = editor();
    ShownChains own = ShownChains.of(editor.steps(), editor.runnable(chain));
    return mode()
        .filter(any -> editor.steps().missingFrom(chain).isEmpty())
        .flatMap(mode -> mode.shown(this))
        .orElse(progress -> own);
  }

  /** The steps, with any transform that only the Time-Frequency window uses. */
  public Chain chain() {
    return chain;
  }

  /** Changes the steps. */
  public void setChain(Chain edited) {
    if (!edited.equals(chain)) {
      chain = edited;
      data.workspace().publish(new Change.ChainChanged(this));
    }
  }

  /** An editor with the steps that are installed now. */
  public ChainEditor editor() {
    return new ChainEditor(Steps.installed(), data.shape());
  }

  /** What the tab shows, such as "Envelope" or "RGB Blend". */
  public String title() {
    return mode()
        .filter(ViewMode::showsTransform)
        .map(ViewMode::title)
        .orElseGet(() -> editor().title(chain));
  }

  /** The title, with the map or the path that it is shown on. */
  public String titleInView() {
    View.Place place = view.place();
    if (place.equals(View.Place.TIME)) {
      return title() + " on " + view.titleOf(place);
    }
    return (place.name().isEmpty() ? title() : title() + " on " + place.name())
        + (view.slice().flattening().isPresent() ? ", Flattened" : "");
  }
}
