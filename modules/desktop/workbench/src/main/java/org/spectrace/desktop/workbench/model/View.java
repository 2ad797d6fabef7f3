package org.spectrace.desktop.workbench.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/** What a tab shows its chain on. It is kept in the study's settings. */
public final class View {
  /** The kinds of view. */
  public enum Kind {
    INLINE,
    CROSSLINE,
    TIME,
    HORIZON
  }

  private static final String KIND = "view";
  private static final String PREFIX = "view.";
  private static final String TIME = "view.time";
  private static final String HORIZON = "view.horizon";
  private static final String BASE = "view.base";
  private static final String TIME_FIRST = "view.time-first";
  private static final String BESIDE = "view.beside";

  private final DataSet data;
  private final Settings settings;
  private final Viewport map;

  View(DataSet data, Settings settings) {
    this.data = data;
    this.settings = settings;
    map = data.viewports().map(this::sampleAt);
  }

  /** An inline, if what was asked for cannot be shown, such as a horizon that is gone. */
  public Kind kind() {
    boolean cube = data.volume().geometry() instanceof CubeGeometry;
    return switch (settings.get(KIND).orElse("")) {
      case "crossline" -> cube ? Kind.CROSSLINE : Kind.INLINE;
      case "time" -> cube ? Kind.TIME : Kind.INLINE;
      case "horizon" -> horizonIn(HORIZON).isPresent() ? Kind.HORIZON : Kind.INLINE;
      default -> Kind.INLINE;
    };
  }

  /** Turns to a section or a time slice through the pick, or to the horizon last shown. */
  public void show(Kind kind) {
    Map<String, String> changes = new HashMap<>();
    changes.put(KIND, kind.name().toLowerCase(Locale.ROOT));
    if (kind == Kind.TIME && kind() != Kind.TIME) {
      Sampling sampling = data.volume().sampling();
      data.viewport()
          .pick()
          .ifPresent(spot -> changes.put(TIME, text(sampling.timeAt(spot.sample()))));
    }
    settings.setAll(changes);
  }

  /** Turns to the map on one of the data's horizons. */
  public void showHorizon(String name) {
    settings.setAll(Map.of(KIND, "horizon", HORIZON, name));
  }

  /** Turns a section to the horizon last shown, or else to the newest, if there is one. */
  void turnToAHorizon() {
    if (!isMap()) {
      horizonIn(HORIZON)
          .or(() -> data.horizons().all().stream().reduce((older, newer) -> newer))
          .ifPresent(horizon -> showHorizon(horizon.name()));
    }
  }

  /** The section or map in sight. */
  public Slice slice() {
    return surface()
        .map(surface -> Slice.along(data.volume().geometry(), surface))
        .orElseGet(() -> data.slice(direction()));
  }

  /** What the map is taken along; nothing for a section. */
  public Optional<Surface> surface() {
    return switch (kind()) {
      case INLINE, CROSSLINE -> Optional.empty();
      case TIME -> Optional.of(new Surface.Flat(time()));
      case HORIZON -> horizon().map(top -> new Surface.Along(top, base(), options(), timeFirst()));
    };
  }

  public Viewport viewport() {
    return isMap() ? map : data.viewport(direction());
  }

  public boolean isMap() {
    return kind() == Kind.TIME || kind() == Kind.HORIZON;
  }

  /** The horizon in sight. */
  public Optional<Horizon> horizon() {
    return kind() == Kind.HORIZON ? horizonIn(HORIZON) : Optional.empty();
  }

  /** The base of the interval beneath the horizon in sight. */
  public Optional<Horizon> base() {
    return horizon().flatMap(top -> horizonIn(BASE).filter(base -> base != top));
  }

  /** Sets the base by its name; empty for none. */
  public void setBase(String name) {
    settings.set(BASE, name);
  }

  /** Those of {@link Extraction#OPTIONS} that are set and apply, as the command takes them. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    for (Parameter<?> option : Extraction.OPTIONS) {
      if (applies(option) && !option(option).isEmpty()) {
        options.put(option.name(), option(option));
      }
    }
    return options;
  }

  /** Whether an option has a meaning beside the others. One that has none is kept but not used. */
  public boolean applies(Parameter<?> option) {
    if (option == Extraction.STRATAL) {
      return base().isPresent();
    }
    boolean wholeInterval = base().isPresent() && option(Extraction.STRATAL).isEmpty();
    if (option == Extraction.STATISTIC) {
      return wholeInterval || !option(Extraction.WINDOW).isEmpty();
    }
    return option != Extraction.WINDOW || !wholeInterval;
  }

  /** An option's text; empty if it is not set. */
  public String option(Parameter<?> option) {
    return settings.get(PREFIX + option.name()).orElse("");
  }

  public void setOption(Parameter<?> option, String text) {
    settings.set(PREFIX + option.name(), text);
  }

  /** How far the horizon is moved down, in ms or m. */
  public double shift() {
    return settings.number(PREFIX + Extraction.SHIFT.name(), 0);
  }

  public void setShift(double shift) {
    setOption(Extraction.SHIFT, shift == 0 ? "" : text(shift));
  }

  /** The time or depth of the time slice, which lies on a sample. */
  public double time() {
    Sampling sampling = data.volume().sampling();
    return sampling.timeAt(
        sampling.nearest(settings.number(TIME, sampling.timeAt(sampling.count() / 2.0))));
  }

  public void setTime(double time) {
    settings.set(TIME, text(time));
  }

  /** Whether the horizon's own time is shown in place of the input's amplitude. */
  public boolean timeFirst() {
    return settings.get(TIME_FIRST).equals(Optional.of("true"));
  }

  public void setTimeFirst(boolean first) {
    settings.set(TIME_FIRST, first ? "true" : "");
  }

  /** Whether the tab stands apart from the others, so that two can be seen at once. */
  public boolean beside() {
    return settings.get(BESIDE).equals(Optional.of("true"));
  }

  public void setBeside(boolean apart) {
    settings.set(BESIDE, apart ? "true" : "");
  }

  /** Shows what another tab shows. */
  public void copy(View other) {
    Map<String, String> copied = other.settings.asMap();
    copied.keySet().removeIf(key -> !key.equals(KIND) && !key.startsWith(PREFIX));
    settings.setAll(copied);
  }

  /** Moves by some lines, or a map down by some samples, stopping at the ends. */
  public void step(int steps) {
    Sampling sampling = data.volume().sampling();
    double down = steps * sampling.interval();
    double length = sampling.end() - sampling.start();
    LinkedViewports.Cell at = data.viewports().crossing();
    switch (kind()) {
      case INLINE ->
          data.viewports().moveTo(new LinkedViewports.Cell(at.row() + steps, at.column()));
      case CROSSLINE ->
          data.viewports().moveTo(new LinkedViewports.Cell(at.row(), at.column() + steps));
      case TIME -> setTime(sampling.timeAt(sampling.nearest(time() + down)));
      case HORIZON -> setShift(Math.max(-length, Math.min(length, shift() + down)));
    }
  }

  Slice.Direction direction() {
    return kind() == Kind.CROSSLINE ? Slice.Direction.CROSSLINE : Slice.Direction.INLINE;
  }

  private Optional<Horizon> horizonIn(String key) {
    return settings.get(key).flatMap(data.horizons()::named);
  }

  private OptionalInt sampleAt(LinkedViewports.Cell cell) {
    int trace = data.volume().geometry().traceAt(cell.row(), cell.column());
    double time =
        trace == Geometry.NO_TRACE
            ? Double.NaN
            : surface().map(surface -> surface.timeAt(trace)).orElse(Double.NaN);
    return Double.isNaN(time)
        ? OptionalInt.empty()
        : OptionalInt.of(data.volume().sampling().nearest(time));
  }

  private static String text(double time) {
    return Numbers.rounded(time, 10);
  }
}
