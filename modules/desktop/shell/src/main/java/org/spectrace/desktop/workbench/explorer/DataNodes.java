package org.spectrace.desktop.workbench.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.spectrace.core.engine.Chain;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ExplorerItems;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.export.Exporter;
import org.spectrace.desktop.workbench.files.CloseDataAction;
import org.spectrace.desktop.workbench.files.Opener;
import org.spectrace.desktop.workbench.summary.StudyNames;
import org.spectrace.desktop.workbench.summary.Summary;

/**
 * The explorer's nodes: each data set, with facts about it, what modules add and its studies
 * beneath.
 */
final class DataNodes {
  private static final String ICONS = "org/spectrace/desktop/workbench/";

  private record Fact(String text) {}

  private record Warning(String text) {}

  /** The title is part of the key, so that a study's node is renewed when its title changes. */
  private record Titled(Study study, String title) {}

  private DataNodes() {}

  private record Added<K>(ExplorerItems<K> source, DataSet data, K key) {
    static <K> List<Added<K>> by(ExplorerItems<K> source, DataSet data) {
      return source.keys(data).stream().map(key -> new Added<>(source, data, key)).toList();
    }

    Node node() {
      return source.node(data, key);
    }
  }

  static Node root(Workspace workspace) {
    return new AbstractNode(
        new LiveChildren(
            workspace,
            change -> change instanceof Change.DataOpened || change instanceof Change.DataClosed,
            workspace::dataSets));
  }

  /** The name of a study depends on all the others, of any data. */
  private static boolean concerns(Change change, DataSet data) {
    return change instanceof Change.OfStudy
        || change instanceof Change.ModulesChanged
        || (change instanceof Change.OfData own && own.data() == data);
  }

  private static List<Object> keysUnder(DataSet data) {
    List<Object> keys = new ArrayList<>();
    Summary.lines(data.volume(), data.origin()).forEach(line -> keys.add(new Fact(line)));
    data.warnings().forEach(sentence -> keys.add(new Warning(sentence)));
    for (ExplorerItems<?> source : Lookup.getDefault().lookupAll(ExplorerItems.class)) {
      keys.addAll(Dialogs.guarded(source, () -> Added.by(source, data), List.of()));
    }
    data.studies().forEach(study -> keys.add(new Titled(study, StudyNames.of(study))));
    return keys;
  }

  private static Node nodeFor(Object key) {
    if (key instanceof DataSet data) {
      return dataNode(data);
    }
    if (key instanceof Added<?> added) {
      return added.node();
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

    Node node =
        new Item(
            new LiveChildren(
                data.workspace(), change -> concerns(change, data), () -> keysUnder(data)),
            data,
            data.volume().name(),
            data.shape().cube() ? "cube" : "line",
            List.of(
                Controls.action("Show", () -> data.frontStudy().activate()),
                Controls.action("New Analysis", () -> data.addStudy(Chain.EMPTY).activate()),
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
        StudyNames.of(study),
        "analysis",
        List.of(
            Controls.action("Show", study::activate),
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
    private final Workspace workspace;
    private final Predicate<Change> matters;
    private Subscription following = Subscription.NONE;

    LiveChildren(Workspace workspace, Predicate<Change> matters, Supplier<List<?>> keys) {
      this.workspace = workspace;
      this.matters = matters;
      this.keys = keys;
    }

    private void refreshKeys() {
      setKeys(keys.get());
    }

    @Override
    protected void addNotify() {
      following =
          workspace.on(
              Change.class,
              change -> {
                if (matters.test(change)) {
                  refreshKeys();
                }
              });
      refreshKeys();
    }

    @Override
    protected void removeNotify() {
      following.close();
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
