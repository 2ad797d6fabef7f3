package org.spectrace.desktop.api.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.figure.Display;

/**
 * The viewports of one volume's inlines, crosslines and maps. Any two share the zoom, cursor and
 * pick of the direction that they have in common, and the sections pass through the pick. A 2D line
 * is one inline. All are drawn with the same choices, but each direction has its own curves and
 * markers.
 */
public final class LinkedViewports {
  /**
   * A place in the grid of traces, counted from 0.
   *
   * @param row which inline
   * @param column which crossline
   */
  public record Cell(int row, int column) {}

  private final LinkedAxis times = new LinkedAxis();
  private final LinkedAxis rows = times.sibling();
  private final LinkedAxis columns = times.sibling();
  private final Viewport inline;
  private final Viewport crossline;
  private final List<Display> displays = new ArrayList<>();
  private final Display ofMaps;
  private boolean sharing;
  private Cell crossing;

  /** Viewports that show the whole, with the sections crossing in a cell. */
  public LinkedViewports(Geometry geometry, int samples, Cell crossing) {
    this.crossing = crossing;
    rows.resize(geometry.rows());
    columns.resize(geometry.columns());
    times.resize(samples);
    inline =
        new Viewport(columns, times, new OnSection(rows, () -> this.crossing.row()), newDisplay());
    crossline =
        new Viewport(
            rows, times, new OnSection(columns, () -> this.crossing.column()), newDisplay());
    ofMaps = newDisplay();
  }

  /** The viewport of inlines. Its listeners hear of changes to all the others too. */
  public Viewport inline() {
    return inline;
  }

  /** The viewport of crosslines. */
  public Viewport crossline() {
    return crossline;
  }

  /**
   * A new viewport of maps, which have crosslines across and the last inline at the top.
   *
   * @param sampleAt the sample that the map shows in a cell, if it shows one
   */
  public Viewport map(Function<Cell, OptionalInt> sampleAt) {
    return new Viewport(columns, rows.reversed(), new OnMap(sampleAt), ofMaps);
  }

  /** Where the inline and the crossline cross. */
  public Cell crossing() {
    return crossing;
  }

  /** Moves the sections, and the pick if there is one, to the nearest cell of the grid. */
  public void moveTo(Cell cell) {
    crossing = new Cell(rows.nearest(cell.row()), columns.nearest(cell.column()));
    if (times.pick() != LinkedAxis.NONE) {
      rows.setPick(crossing.row());
      columns.setPick(crossing.column());
    }
    times.fire();
  }

  /** The cell under the mouse, in whichever view that is. */
  public Optional<Cell> cursor() {
    return rows.cursor() == LinkedAxis.NONE || columns.cursor() == LinkedAxis.NONE
        ? Optional.empty()
        : Optional.of(new Cell(rows.cursor(), columns.cursor()));
  }

  /** Puts the cursor on a cell of the grid at no time, or takes it away. */
  public void hover(Optional<Cell> cell) {
    rows.setCursor(cell.map(Cell::row).orElse(LinkedAxis.NONE));
    columns.setCursor(cell.map(Cell::column).orElse(LinkedAxis.NONE));
    times.setCursor(LinkedAxis.NONE);
    times.fire();
  }

  private Display newDisplay() {
    int position = displays.size();
    displays.add(new Display(() -> shareChoices(displays.get(position))));
    return displays.get(position);
  }

  private void shareChoices(Display changed) {
    if (!sharing) {
      sharing = true;
      displays.stream()
          .filter(other -> other != changed)
          .forEach(other -> other.restore(changed.asMap()));
      sharing = false;
      times.fire();
    }
  }

  private void crossAtPick() {
    crossing = new Cell(rows.pick(), columns.pick());
  }

  /** A section lies at one place on the axis that it does not show. */
  private final class OnSection implements Viewport.Unseen {
    private final LinkedAxis unseen;
    private final IntSupplier place;

    OnSection(LinkedAxis unseen, IntSupplier place) {
      this.unseen = unseen;
      this.place = place;
    }

    @Override
    public void picked() {
      unseen.setPick(place.getAsInt());
      crossAtPick();
    }

    @Override
    public void hovered(boolean inside) {
      unseen.setCursor(inside ? place.getAsInt() : LinkedAxis.NONE);
    }
  }

  /** A map lies at its own time in each cell. */
  private final class OnMap implements Viewport.Unseen {
    private final Function<Cell, OptionalInt> sampleAt;

    OnMap(Function<Cell, OptionalInt> sampleAt) {
      this.sampleAt = sampleAt;
    }

    @Override
    public void picked() {
      crossAtPick();
      int otherwise = times.pick() == LinkedAxis.NONE ? times.count() / 2 : times.pick();
      times.setPick(sampleAt.apply(crossing).orElse(otherwise));
    }

    @Override
    public void hovered(boolean inside) {
      times.setCursor(cursor().map(sampleAt).orElse(OptionalInt.empty()).orElse(LinkedAxis.NONE));
    }
  }
}
