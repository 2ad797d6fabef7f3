package org.spectrace.desktop.model;

import java.util.List;
import java.util.Optional;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Mark;

/**
 * A service that draws over sections and maps, whichever viewer made them. It is asked after each
 * change to the data or the view, and after {@link DataSet#redraw}, so it must be quick.
 */
public interface Overlay {
  /**
   * The marks on a section or a map. Those on a cube's time slice are also drawn on the base map.
   */
  List<? extends Mark> marks(DataSet data, Slice slice);

  /**
   * More marks for the base map, placed by the survey's X as their column and its Y as their
   * sample.
   */
  default List<? extends Mark> atCoordinates(DataSet data) {
    return List.of();
  }

  /** What to draw beside the time-frequency panel of a picked trace. */
  default Optional<SideTrack> beside(DataSet data, int trace) {
    return Optional.empty();
  }
}
