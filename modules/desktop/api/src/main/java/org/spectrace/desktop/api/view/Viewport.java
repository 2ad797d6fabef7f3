package org.spectrace.desktop.api.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Span;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.Region;

/**
 * What linked sections share: the region in sight, the cursor, the picked trace and time, the
 * selected window and the clip. Positions count columns and samples from 0.
 */
public final class Viewport {
  /**
   * A place on a section.
   *
   * @param column the position across the section
   * @param sample the position down it
   */
  public record Spot(int column, int sample) {}

  /**
   * A window that the user drew.
   *
   * @param columns its positions across the section
   * @param samples its positions down it
   */
  public record Selection(Span columns, Span samples) {}

  /** The direction of a cube that a viewport does not show, which follows its pick and cursor. */
  interface HiddenAxis {
    /** For a line, which has no such direction. */
    HiddenAxis NONE = new HiddenAxis() {};

    default void picked() {}

    default void hovered(boolean inside) {}
  }

  private final LinkedAxis across;
  private final LinkedAxis down;
  private final HiddenAxis hiddenAxis;
  private final Display display;
  private @Nullable Selection selection;
  private Optional<SectionTool> tool = Optional.empty();

  /** A viewport linked to no other. */
  public Viewport() {
    this(new LinkedAxis());
  }

  private Viewport(LinkedAxis down) {
    this(new LinkedAxis(), down, HiddenAxis.NONE, new Display(down::fire));
  }

  Viewport(LinkedAxis across, LinkedAxis down, HiddenAxis hiddenAxis, Display display) {
    this.across = across;
    this.down = down;
    this.hiddenAxis = hiddenAxis;
    this.display = display;
  }

  /** A new viewport that shares this one's vertical axis only, as a time-frequency panel does. */
  public Viewport linkedInTime() {
    return new Viewport(down);
  }

  /** Calls the listener after every change, until it is removed. */
  public void addListener(Runnable listener) {
    down.listeners().add(listener);
  }

  /** Stops calling a listener. */
  public void removeListener(Runnable listener) {
    down.listeners().remove(listener);
  }

  /** Sets the size of the sections. A direction whose size changes is shown whole. */
  public void setExtent(int columns, int samples) {
    if (columns != across.count() || samples != down.count()) {
      across.resize(columns);
      down.resize(samples);
      selection = null;
      down.fire();
    }
  }

  /** The region in sight. */
  public Region region() {
    return new Region(across.from(), across.to(), down.from(), down.to());
  }

  /** Shows as nearly a region as the sections' edges allow. */
  public void show(Region region) {
    across.show(region.left(), region.right());
    down.show(region.top(), region.bottom());
    down.fire();
  }

  /** Shows the whole section. */
  public void showAll() {
    across.showAll();
    down.showAll();
    down.fire();
  }

  /** Magnifies by a factor in each direction, about a position that stays where it is. */
  public void zoom(double factorAcross, double factorDown, double column, double sample) {
    across.zoom(factorAcross, column);
    down.zoom(factorDown, sample);
    down.fire();
  }

  /** The picked trace and time. */
  public Optional<Spot> pick() {
    return across.pick() == LinkedAxis.NONE || down.pick() == LinkedAxis.NONE
        ? Optional.empty()
        : Optional.of(new Spot(across.pick(), down.pick()));
  }

  /** Picks the place on the section nearest to a spot. */
  public void pick(Spot spot) {
    across.setPick(spot.column());
    down.setPick(spot.sample());
    hiddenAxis.picked();
    down.fire();
  }

  /** The window that the user drew on a {@linkplain SectionView#setSelecting selecting} view. */
  public Optional<Selection> selection() {
    return Optional.ofNullable(selection);
  }

  /** Sets the window. */
  public void select(Selection window) {
    selection = window;
    down.fire();
  }

  /** How the sections are drawn, and the curves and markers over them. */
  public Display display() {
    return display;
  }

  /** The percentage of values that the colours span; the rest saturate. */
  public double clip() {
    return display.clip();
  }

  /** Sets the clip, a percentage. */
  public void setClip(double percent) {
    display.setClip(percent);
  }

  /** Whether pictures are interpolated between samples, where their values allow it. */
  public boolean smooth() {
    return display.smooth();
  }

  /** Turns interpolation on or off. */
  public void setSmooth(boolean interpolate) {
    display.setSmooth(interpolate);
  }

  /** Gives the left button to a tool, or takes it back. */
  public void setTool(Optional<SectionTool> inHand) {
    tool = inHand;
  }

  Optional<SectionTool> tool() {
    return tool;
  }

  void moveCursor(int column, int sample) {
    across.setCursor(column);
    down.setCursor(sample);
    hiddenAxis.hovered(column != LinkedAxis.NONE);
    down.fire();
  }

  LinkedAxis across() {
    return across;
  }

  LinkedAxis down() {
    return down;
  }
}
