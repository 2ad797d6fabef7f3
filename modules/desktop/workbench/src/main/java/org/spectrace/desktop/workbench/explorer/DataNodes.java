package org.spectrace.desktop.workbench.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.lookup.Lookups;
import org.spectrace.core.engine.Chain;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.files.CloseDataAction;
import org.spectrace.desktop.workbench.files.Exporter;
import org.spectrace.desktop.workbench.files.Opener;
import org.spectrace.desktop.workbench.frequency.Way;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/**
 * The explorer's nodes: each data set, with facts about it, its horizons and its studies beneath.
 */
final class DataNodes {
  private static final String ICONS = "org/spectrace/desktop/workbench/";

  private record Fact(String text) {}

  private record Warning(String text) {}

  /** The title is part of the key, so that a study's node is renewed when its title changes. */
  private record Titled(Study study, String title) {}

  private DataNodes() {}

  static Node root() {
    return new AbstractNode(new LiveChildren(() -> Workspace.get().dataSets()));
  }

  private static List<Object> keysUnder(DataSet data) {
    List<Object> keys = new ArrayList<>();
    Summary.lines(data.volume(), data.origin()).forEach(line -> keys.add(new Fact(line)));
    data.warnings().forEach(sentence -> keys.add(new Warning(sentence)));
    data.horizons().all().forEach(horizon -> keys.add(HorizonNode.Key.of(data, horizon)));
    data.studies().forEach(study -> keys.add(new Titled(study, Way.titleOf(study))));
    return keys;
  }

  private static Node nodeFor(Object key) {
    if (key instanceof DataSet data) {
      return dataNode(data);
    }
    if (key instanceof HorizonNode.Key horizon) {
      return new HorizonNode(horizon);
    }
    if (key instanceof Titled titled) {
      return studyNode(titled.study());
    }
    if (key instanceof Warning warning) {
      return new Item(Children.LEAF, key, warning.text(), "warning", List.of());
    }
    return new Item(Children.LEAF, key, ((Fact) key).text(), "fact", List.of());
  }

  private static Node dataNode(DataSet data) {
    Workspace workspace = Workspace.get();
    Runnable show =
        () ->
            workspace.setCurrent(
                data.studies().stream().findFirst().orElseGet(() -> data.addStudy(Chain.EMPTY)));
    Node node =
        new Item(
            new LiveChildren(() -> keysUnder(data)),
            data,
            data.volume().name(),
            data.shape().cube() ? "cube" : "line",
            List.of(
                Controls.action("Show", show),
                Controls.action(
                    "New Analysis", () -> workspace.setCurrent(data.addStudy(Chain.EMPTY))),
                Controls.action("Reopen with Overrides…", () -> Opener.reopen(data)),
                Controls.action("Close Data", () -> CloseDataAction.close(data))));
    data.volume()
        .file()
        .ifPresent(file -> node.setShortDescription(Controls.plain(file.toString())));
    return node;
  }

  private static Node studyNode(Study study) {
    return new Item(
        Children.LEAF,
        study,
        Way.titleOf(study),
        "analysis",
        List.of(
            Controls.action("Show", () -> Workspace.get().setCurrent(study)),
            Controls.action("Export SEG-Y…", () -> Exporter.export(study)),
            Controls.action("Remove", () -> study.data().remove(study))));
  }

  private static final class Item extends AbstractNode {
    private final List<Action> actions;

    Item(Children children, Object subject, String text, String icon, List<Action> actions) {
      super(children, Lookups.singleton(subject));
      this.actions = actions;
      setDisplayName(Controls.plain(text));
      setIconBaseWithExtension(ICONS + icon + ".svg");
    }

    @Override
    public Action[] getActions(boolean context) {
      return actions.toArray(Action[]::new);
    }

    @Override
    public @Nullable Action getPreferredAction() {
      return actions.isEmpty() ? null : actions.get(0);
    }
  }

  /** Children that follow the workspace while they are in use. */
  private static final class LiveChildren extends Children.Keys<Object> {
    private final Supplier<List<?>> keys;
    private final Runnable refresher = this::refreshKeys;

    LiveChildren(Supplier<List<?>> keys) {
      this.keys = keys;
    }

    private void refreshKeys() {
      setKeys(keys.get());
    }

    @Override
    protected void addNotify() {
      Workspace.get().addListener(refresher);
      refreshKeys();
    }

    @Override
    protected void removeNotify() {
      Workspace.get().removeListener(refresher);
    }

    @Override
    protected Node[] createNodes(Object key) {
      return new Node[] {nodeFor(key)};
    }

    @Override
    protected void destroyNodes(Node[] nodes) {
      for (Node node : nodes) {
        if (node.getChildren() instanceof LiveChildren children) {
          children.removeNotify();
        }
      }
    }
  }
}
