package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;

/** Draws horizons on sections. */
@ServiceProvider(service = Overlay.class, position = 100)
public final class HorizonCurves implements Overlay {
  @Override
  public List<Curve> marks(DataSet data, Slice slice) {
    return Horizons.of(data).entries().stream()
        .filter(entry -> entry.drawn() && !slice.isMap())
        .map(
            entry ->
                slice
                    .builder()
                    .curve(
                        entry.name(),
                        data.volume().sampling(),
                        entry.horizon()::time,
                        Curve.colour(entry.colour())))
        .toList();
  }
}
