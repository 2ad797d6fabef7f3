package org.spectrace.desktop.workbench.explorer;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.beans.PropertyVetoException;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.Node;
import org.openide.windows.TopComponent;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.files.FileDrop;

/** The Data window. Its selection follows the current study. */
@TopComponent.Description(
    preferredID = "SpectraceData",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "data", openAtStartup = true)
@ActionID(category = "Window", id = "org.spectrace.desktop.Data")
@ActionReference(path = "Menu/Window", position = 10)
@TopComponent.OpenActionRegistration(displayName = "&Data", preferredID = "SpectraceData")
public final class ExplorerWindow extends SideWindow implements ExplorerManager.Provider {
  private final ExplorerManager manager = new ExplorerManager();
  private final BeanTreeView tree = new BeanTreeView();
  private @Nullable Node followed;

  public ExplorerWindow() {
    super("Data", "desktop");
    tree.setRootVisible(false);
    tree.setDragSource(false);
    tree.setDropTarget(false);
    tree.setBorder(BorderFactory.createEmptyBorder());
    ((JComponent) tree.getViewport().getView()).setTransferHandler(FileDrop.transferHandler());
    add(tree, BorderLayout.CENTER);
    manager.setRootContext(DataNodes.root(Workspace.getDefault()));
  }

  @Override
  public ExplorerManager getExplorerManager() {
    return manager;
  }

  @Override
  protected void refresh() {
    // Later, when the nodes too have heard of the change.
    EventQueue.invokeLater(() -> study().ifPresent(this::follow));
  }

  private void follow(Study study) {
    Stream.of(manager.getRootContext().getChildren().getNodes())
        .filter(node -> node.getLookup().lookup(DataSet.class) == study.data())
        .flatMap(node -> Stream.of(node.getChildren().getNodes()))
        .filter(node -> node.getLookup().lookup(Study.class) == study && !node.equals(followed))
        .forEach(this::select);
  }

  private void select(Node node) {
    followed = node;
    try {
      manager.setSelectedNodes(new Node[] {node});
    } catch (PropertyVetoException e) {
      throw new IllegalStateException("The tree refused one of its own nodes", e);
    }
  }
}
