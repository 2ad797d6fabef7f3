package org.spectrace.desktop.workbench.model;

import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;

/** One chain on one data set: what the user knows as an analysis, with a tab of its own. */
public final class Study {
  private final Workspace workspace;
  private final DataSet data;
  private final Settings settings;
  private Chain chain;

  Study(Workspace workspace, DataSet data, Chain chain) {
    this.workspace = workspace;
    this.data = data;
    settings = new Settings(workspace::changed);
    this.chain = chain;
  }

  public DataSet data() {
    return data;
  }

  /** How the tab shows the chain. */
  public Settings settings() {
    return settings;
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

  public String title() {
    return editor().title(chain);
  }
}
