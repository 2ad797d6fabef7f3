package org.spectrace.desktop.api.view;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  // Weak, since each tab has viewports of its own and tabs come and go.
  private final Set<Display> displays = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<OnPath> paths = Collections.newSetFromMap(new WeakHashMap<>());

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
    times.listeners().add(() -> paths.forEach(OnPath::follow));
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
    return new Viewport(columns, rows.reversed(), new OnMap(sampleAt), newDisplay());
  }

  /**
   * A new viewport of sections that follow any path. Give it each section's size with {@link
   * Viewport#setExtent}.
   *
   * @param cells gives the cell in each column of the section in sight
   */
  public Viewport path(Supplier<List<Cell>> cells) {
    return viewportOf(new OnPath(times, cells, column -> 0));
  }

  /**
   * The same for flattened sections, which have a vertical axis of their own.
   *
   * @param lift gives the samples by which a column is moved up
   */
  public Viewport flattened(Supplier<List<Cell>> cells, IntUnaryOperator lift) {
    return viewportOf(new OnPath(times.sibling(), cells, lift));
  }

  private Viewport viewportOf(OnPath path) {
    paths.add(path);
    return new Viewport(path.across, path.down, path, newDisplay());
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
    AtomicReference<@Nullable Display> self = new AtomicReference<>();
    Display display =
        new Display(() -> Optional.ofNullable(self.get()).ifPresent(this::shareChoices));
    displays.stream().findAny().ifPresent(other -> display.restore(other.asMap()));
    self.set(display);
    displays.add(display);
    return display;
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
  private final class OnSection implements Viewport.HiddenAxis {
    private final LinkedAxis hiddenAxis;
    private final IntSupplier place;

    OnSection(LinkedAxis hiddenAxis, IntSupplier place) {
      this.hiddenAxis = hiddenAxis;
      this.place = place;
    }

    @Override
    public void picked() {
      hiddenAxis.setPick(place.getAsInt());
      crossAtPick();
    }

    @Override
    public void hovered(boolean inside) {
      hiddenAxis.setCursor(inside ? place.getAsInt() : LinkedAxis.NONE);
    }
  }

  /** A path has the pick and the cursor only while they lie on it. */
  private final class OnPath implements Viewport.HiddenAxis {
    private final LinkedAxis across = times.sibling();
    private final LinkedAxis down;
    private final Supplier<List<Cell>> cells;
    private final IntUnaryOperator lift;

    OnPath(LinkedAxis down, Supplier<List<Cell>> cells, IntUnaryOperator lift) {
      this.down = down;
      this.cells = cells;
      this.lift = lift;
    }

    @Override
    public void picked() {
      cellIn(across.pick())
          .ifPresent(
              cell -> {
                rows.setPick(cell.row());
                columns.setPick(cell.column());
                times.setPick(down.pick() + lift.applyAsInt(across.pick()));
                crossAtPick();
              });
    }

    @Override
    public void hovered(boolean inside) {
      Optional<Cell> cell = cellIn(across.cursor());
      rows.setCursor(cell.map(Cell::row).orElse(LinkedAxis.NONE));
      columns.setCursor(cell.map(Cell::column).orElse(LinkedAxis.NONE));
      times.setCursor(
          cell.isPresent()
              ? times.nearest(down.cursor() + lift.applyAsInt(across.cursor()))
              : LinkedAxis.NONE);
    }

    void follow() {
      int picked =
          times.pick() == LinkedAxis.NONE ? LinkedAxis.NONE : columnOf(crossing, across.pick());
      if (picked == LinkedAxis.NONE) {
        across.clearPick();
      } else {
        across.setPick(picked);
        down.setPick(times.pick() - lift.applyAsInt(picked));
      }
      across.setCursor(
          cursor().map(cell -> columnOf(cell, across.cursor())).orElse(LinkedAxis.NONE));
      if (down != times) {
        boolean seen = across.cursor() != LinkedAxis.NONE && times.cursor() != LinkedAxis.NONE;
        down.setCursor(
            seen
                ? down.nearest(times.cursor() - lift.applyAsInt(across.cursor()))
                : LinkedAxis.NONE);
      }
    }

    /** A path may cross itself, so the column in use is preferred. */
    private int columnOf(Cell cell, int inUse) {
      return cellIn(inUse).equals(Optional.of(cell)) ? inUse : cells.get().indexOf(cell);
    }

    private Optional<Cell> cellIn(int column) {
      List<Cell> all = cells.get();
      return column >= 0 && column < all.size() ? Optional.of(all.get(column)) : Optional.empty();
    }
  }

  /** A map lies at its own time in each cell. */
  private final class OnMap implements Viewport.HiddenAxis {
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
