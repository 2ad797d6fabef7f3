package org.spectrace.desktop.workbench.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.view.Viewport;

/** One chain on one data set: what the user knows as an analysis, with a tab of its own. */
public final class Study {
  private final Workspace workspace;
  private final DataSet data;
  private final Settings settings;
  private final View view;
  private Chain chain;

  Study(Workspace workspace, DataSet data, Chain chain) {
    this.workspace = workspace;
    this.data = data;
    settings = new Settings(workspace::changed);
    view = new View(data, settings);
    this.chain = chain;
  }

  public DataSet data() {
    return data;
  }

  /** How the tab shows the chain. */
  public Settings settings() {
    return settings;
  }

  /** The section or map that the tab shows. */
  public View view() {
    return view;
  }

  /** The viewport of what is in sight. It is another after a turn between section and map. */
  public Viewport viewport() {
    return view.viewport();
  }

  /** The chain on what is in sight. It equals an earlier scene if nothing need be recomputed. */
  public Scene scene(Consumer<String> warnings) {
    ChainEditor editor = editor();
    return new Scene(data.volume(), view.slice(), editor.runnable(chain), editor.steps(), warnings);
  }

  /**
   * Where the map in sight takes its values; nothing for a section. The {@link #view()} has the
   * horizons and the options that it was made from.
   *
   * @throws InputException if the options do not go together
   */
  public Optional<Extraction> extraction() {
    return view.surface().map(surface -> surface.extraction(data.volume()));
  }

  public Chain chain() {
    return chain;
  }

  public void setChain(Chain edited) {
    if (!edited.equals(chain)) {
      chain = edited;
      workspace.changed();
    }
  }

  /** An editor with the steps that are installed now. */
  public ChainEditor editor() {
    return new ChainEditor(Steps.installed(), data.shape());
  }

  /** The title, with the map that the chain is shown on. */
  public String titleInView() {
    String slice = data.volume().sampling().domain().axisTitle() + " Slice";
    return view.isMap()
        ? title() + " on " + view.horizon().map(Horizon::name).orElse(slice)
        : title();
  }

  public String title() {
    return editor().title(chain);
  }
}
