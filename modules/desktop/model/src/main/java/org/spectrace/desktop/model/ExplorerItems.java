package org.spectrace.desktop.model;

import java.util.List;
import org.openide.nodes.Node;

/**
 * A service that adds nodes beneath each data set in the Data window.
 *
 * @param <K> all that a node shows. A node is made again when its key is no longer equal.
 */
public interface ExplorerItems<K> {
  /** A key for each node. It is asked after each change to the data. */
  List<K> keys(DataSet data);

  /** The node for a key, with its icon and actions. */
  Node node(DataSet data, K key);
}
