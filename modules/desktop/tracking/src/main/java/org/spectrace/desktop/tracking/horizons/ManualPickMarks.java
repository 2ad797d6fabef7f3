package org.spectrace.desktop.tracking.horizons;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;

/** Shows where a horizon was picked by hand: white on sections, and outlined on its own map. */
@ServiceProvider(service = Overlay.class, position = 110)
public final class ManualPickMarks implements Overlay {
  @Override
  public List<Mark> marks(DataSet data, Slice slice) {
    List<Mark> marks = new ArrayList<>();
    for (Horizons.Entry entry : Horizons.of(data).entries()) {
      if (entry.manual().isEmpty() || !entry.drawn()) {
        continue;
      }
      if (!slice.isMap()) {
        marks.addAll(onSection(entry, slice, data.volume().sampling()));
      } else if (data.shape().cube()
          && slice.surface().orElseThrow() instanceof Surface.Along along
          && along.horizon() == entry.horizon()) {
        marks.add(
            CellOutline.around(
                slice.geometry(), entry.manual().stream().mapToInt(trace -> trace), Color.WHITE));
      }
    }
    return marks;
  }

  /** Each stretch has a dot in the horizon's colour at either end. */
  private static List<Mark> onSection(Horizons.Entry entry, Slice slice, Sampling sampling) {
    Curve curve =
        slice
            .builder()
            .curve(
                "",
                sampling,
                trace -> entry.manual().contains(trace) ? entry.horizon().time(trace) : Double.NaN,
                Color.WHITE);
    List<Mark> marks = new ArrayList<>(List.of(curve));
    for (int column = 0; column < slice.columns(); column++) {
      if (!Double.isNaN(curve.sampleAt(column))
          && Double.isNaN(curve.sampleAt(column - 1) + curve.sampleAt(column + 1))) {
        marks.add(new Marker("", column, curve.sampleAt(column), Curve.colour(entry.colour())));
      }
    }
    return marks;
  }
}
