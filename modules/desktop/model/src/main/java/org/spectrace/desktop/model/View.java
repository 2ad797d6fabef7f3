package org.spectrace.desktop.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/** What a tab shows its chain on. It is kept in the study's settings. */
public final class View {
  /**
   * Something that a tab can be turned to.
   *
   * @param kind the id of a {@link SliceKind}, unless this is one of the constants
   * @param name which one of that kind
   */
  public record Place(String kind, String name) {
    /** The inline through the pick, or a whole 2D line. */
    public static final Place INLINE = new Place("inline", "");

    /** The crossline through the pick. */
    public static final Place CROSSLINE = new Place("crossline", "");

    /** A time or depth slice. */
    public static final Place TIME = new Place("time", "");
  }

  private static final String KIND = "view";
  private static final String PREFIX = "view.";
  private static final String TIME = "view.time";
  private static final String SHIFT = PREFIX + Extraction.SHIFT.name();
  private static final String DATUM = "view.datum";
  private static final String BESIDE = "view.beside";

  private final Study study;
  private final DataSet data;
  private final Settings settings;
  private final OwnViewports viewports;
  private @Nullable Flattening flattening;

  View(Study study, DataSet data, Settings settings) {
    this.study = study;
    this.data = data;
    this.settings = settings;
    viewports = new OwnViewports(data, this::slice);
  }

  /** All that the tab can be turned to. */
  public List<Place> places() {
    List<Place> places =
        new ArrayList<>(
            data.shape().cube()
                ? List.of(Place.INLINE, Place.CROSSLINE, Place.TIME)
                : List.of(Place.INLINE));
    for (SliceKind kind : Lookup.getDefault().lookupAll(SliceKind.class)) {
      kind.names(data).forEach(name -> places.add(new Place(kind.id(), name)));
    }
    return places;
  }

  /** What is in sight: the inline, if what was asked for is gone. */
  public Place place() {
    String kind = settings.get(KIND).orElse("");
    Place wanted =
        kind.equals(Place.TIME.kind())
            ? Place.TIME
            : new Place(kind, settings.get(PREFIX + kind).orElse(""));
    return places().contains(wanted) ? wanted : Place.INLINE;
  }

  /** The module that gives what is in sight; nothing for an inline, a crossline or a time slice. */
  public Optional<SliceKind> kind() {
    return kindOf(place());
  }

  /** A place's name in a list. */
  public String titleOf(Place place) {
    if (place.equals(Place.TIME)) {
      return sampling().domain().axisTitle() + " Slice";
    }
    String section =
        place.equals(Place.CROSSLINE) ? "Crossline" : data.shape().cube() ? "Inline" : "Section";
    return kindOf(place).map(kind -> kind.title(data, place.name())).orElse(section);
  }

  /** Turns to a place. A time slice goes through the pick. */
  public void show(Place place) {
    Map<String, String> changes = new HashMap<>(Map.of(KIND, place.kind()));
    if (!place.name().isEmpty()) {
      changes.put(PREFIX + place.kind(), place.name());
    } else if (place.equals(Place.TIME) && !place.equals(place())) {
      data.viewports()
          .inline()
          .pick()
          .ifPresent(spot -> changes.put(TIME, text(sampling().timeAt(spot.sample()))));
    }
    settings.setAll(changes);
  }

  /** The horizon that this tab showed last, or else the newest, if the data has one. */
  public Optional<Place> usualHorizon() {
    List<Place> horizons = places().stream().filter(place -> horizonOf(place).isPresent()).toList();
    return horizons.stream()
        .filter(place -> settings.get(PREFIX + place.kind()).equals(Optional.of(place.name())))
        .findFirst()
        .or(() -> horizons.stream().reduce((older, newer) -> newer));
  }

  /** The section or map in sight. */
  public Slice slice() {
    Place place = place();
    if (place.equals(Place.TIME)) {
      return Slice.along(data.volume().geometry(), new Surface.Flat(time()));
    }
    Slice slice =
        kindOf(place)
            .map(kind -> kind.slice(study, place.name()))
            .orElseGet(
                () ->
                    data.slice(
                        place.equals(Place.CROSSLINE)
                            ? Slice.Direction.CROSSLINE
                            : Slice.Direction.INLINE));
    return slice.isMap()
        ? slice
        : datum()
            .flatMap(this::horizonOf)
            .map(this::flatteningOn)
            .map(slice::flattened)
            .orElse(slice);
  }

  /** What the map is taken along; nothing for a section. */
  public Optional<Surface> surface() {
    return slice().surface();
  }

  /** The horizon in sight. */
  public Optional<Horizon> horizon() {
    return horizonOf(place());
  }

  /** Whether a map is in sight, or on a 2D line a profile. */
  public boolean isMap() {
    return slice().isMap();
  }

  /** The viewport of what is in sight. It is another after a turn between kinds of slice. */
  public Viewport viewport() {
    return viewports.of(slice());
  }

  /** The horizon that sections are flattened on. */
  public Optional<Place> datum() {
    return settings
        .get(DATUM)
        .map(text -> text.split(" ", 2))
        .filter(words -> words.length == 2)
        .map(words -> new Place(words[0], words[1]));
  }

  /** Flattens the tab's sections on a horizon, or with nothing shows them as they are. */
  public void setDatum(Optional<Place> horizon) {
    settings.set(DATUM, horizon.map(place -> place.kind() + " " + place.name()).orElse(""));
  }

  /** How far a horizon in sight is moved down, in ms or m. */
  public double shift() {
    return settings.number(SHIFT, 0);
  }

  /** Moves a horizon in sight down from its picks. */
  public void setShift(double shift) {
    settings.set(SHIFT, shift == 0 ? "" : text(shift));
  }

  /** The time or depth of the time slice, which lies on a sample. */
  public double time() {
    Sampling sampling = sampling();
    return sampling.timeAt(
        sampling.nearest(settings.number(TIME, sampling.timeAt(sampling.count() / 2.0))));
  }

  /** Whether the tab stands apart from the others, so that two can be seen at once. */
  public boolean beside() {
    return settings.get(BESIDE).equals(Optional.of("true"));
  }

  /**
   * The settings that make a new study show what this one shows, in the same part of the window.
   */
  public Map<String, String> asSettings() {
    Map<String, String> own = settings.asMap();
    own.keySet().removeIf(key -> !key.equals(KIND) && !key.startsWith(PREFIX));
    return own;
  }

  /** The settings that put a new study in the other part of a split window. */
  public Map<String, String> oppositeSettings() {
    return beside() ? Map.of() : Map.of(BESIDE, "true");
  }

  /** Moves by some lines, or a map down by some samples, stopping at the ends. A path stays. */
  public void step(int steps) {
    Sampling sampling = sampling();
    double down = steps * sampling.interval();
    double length = sampling.end() - sampling.start();
    LinkedViewports.Cell at = data.viewports().crossing();
    Place place = place();
    if (place.equals(Place.INLINE)) {
      data.viewports().moveTo(new LinkedViewports.Cell(at.row() + steps, at.column()));
    } else if (place.equals(Place.CROSSLINE)) {
      data.viewports().moveTo(new LinkedViewports.Cell(at.row(), at.column() + steps));
    } else if (place.equals(Place.TIME)) {
      settings.set(TIME, text(sampling.timeAt(sampling.nearest(time() + down))));
    } else if (isMap()) {
      setShift(Math.max(-length, Math.min(length, shift() + down)));
    }
  }

  /** Kept, because finding the level visits every pick. */
  private Flattening flatteningOn(Horizon horizon) {
    if (flattening == null || flattening.horizon() != horizon) {
      flattening = Flattening.on(horizon, sampling());
    }
    return flattening;
  }

  private Optional<Horizon> horizonOf(Place place) {
    return kindOf(place).flatMap(kind -> kind.horizon(data, place.name()));
  }

  private static Optional<SliceKind> kindOf(Place place) {
    return Lookup.getDefault().lookupAll(SliceKind.class).stream()
        .filter(kind -> kind.id().equals(place.kind()))
        .findFirst()
        .map(SliceKind.class::cast);
  }

  private Sampling sampling() {
    return data.volume().sampling();
  }

  private static String text(double time) {
    return Numbers.rounded(time, 10);
  }
}
