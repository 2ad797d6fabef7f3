package org.spectrace.desktop.wells.importing;

import java.util.List;
import org.openide.nodes.Node;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ExplorerItems;
import org.spectrace.desktop.wells.Wells;

/** Lists wells in the explorer. */
@ServiceProvider(service = ExplorerItems.class, position = 200)
public final class WellItems implements ExplorerItems<Wells.Entry> {
  @Override
  public List<Wells.Entry> keys(DataSet data) {
    return Wells.of(data).entries();
  }

  @Override
  public Node node(DataSet data, Wells.Entry key) {
    return new WellNode(data, key);
  }
}
