package org.spectrace.desktop.kit;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataPart;

/** The coordinate system that the user named for some data, in the workspace file. */
@ServiceProvider(service = DataPart.class)
public final class CoordinateSystemPart implements DataPart<CoordinateSystem> {
  @Override
  public String key() {
    return "coordinate-system";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public Class<CoordinateSystem> type() {
    return CoordinateSystem.class;
  }

  @Override
  public String write(CoordinateSystem system) {
    return "\"" + system + "\"";
  }

  @Override
  public CoordinateSystem read(String json, int version, Volume volume, Map<String, String> state) {
    return CoordinateSystem.parse(json.replace("\"", ""));
  }
}
