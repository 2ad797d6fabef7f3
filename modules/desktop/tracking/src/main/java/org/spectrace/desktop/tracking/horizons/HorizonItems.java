package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import org.openide.nodes.Node;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ExplorerItems;

/** Lists horizons in the explorer. */
@ServiceProvider(service = ExplorerItems.class, position = 100)
public final class HorizonItems implements ExplorerItems<Horizons.Entry> {
  @Override
  public List<Horizons.Entry> keys(DataSet data) {
    return Horizons.of(data).entries();
  }

  @Override
  public Node node(DataSet data, Horizons.Entry key) {
    return new HorizonNode(data, key);
  }
}
