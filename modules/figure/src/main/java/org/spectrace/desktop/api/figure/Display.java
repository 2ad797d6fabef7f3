package org.spectrace.desktop.api.figure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.spectrace.core.step.Output;

/**
 * How linked views are drawn, and the curves and markers over them. Colour maps and ranges are
 * chosen for a quantity, so amplitudes at all frequencies share them. Use it on one thread.
 */
public final class Display {
  /** The percentage of values that the colours span until another is chosen. */
  public static final double USUAL_CLIP = 99;

  private static final String MAP = "colours.";
  private static final String RANGE = "range.";
  private static final String HELD = "held.";

  private final Runnable changed;
  private final Map<String, String> choices = new TreeMap<>();
  private final Map<String, List<Curve>> curves = new TreeMap<>();
  private final Map<String, List<Marker>> markers = new TreeMap<>();
  private final Map<String, List<Polyline>> polylines = new TreeMap<>();

  /** The usual choices, with a listener that hears of every change. */
  public Display(Runnable changed) {
    this.changed = changed;
  }

  /** The first section of each quantity that has a colour map. Blends and classes have none. */
  public static List<Section> oneOfEachQuantity(List<Section> sections) {
    Map<String, Section> first = new LinkedHashMap<>();
    for (Section section : sections) {
      if (!section.isBlend() && section.output().scale() != Output.Scale.CLASSES) {
        first.putIfAbsent(section.quantity(), section);
      }
    }
    return List.copyOf(first.values());
  }

  /** The percentage of values that the colours span; the rest saturate. */
  public double clip() {
    return ColourRange.parse("0:" + choices.get("clip"))
        .map(range -> Math.min(100, range.high()))
        .orElse(USUAL_CLIP);
  }

  /** Sets the clip, a percentage. Held ranges are fitted again. */
  public void setClip(double percent) {
    if (percent != clip()) {
      forget(HELD);
      choose("clip", percent);
    }
  }

  /** Whether pictures are interpolated between samples, where their values allow it. */
  public boolean smooth() {
    return !"false".equals(choices.get("smooth"));
  }

  /** Turns interpolation on or off. */
  public void setSmooth(boolean interpolate) {
    choose("smooth", interpolate);
  }

  /** Colours or wiggles. */
  public TraceStyle traces() {
    return chosen("traces", TraceStyle.values()).orElse(TraceStyle.DENSITY);
  }

  /** Chooses colours or wiggles. */
  public void setTraces(TraceStyle style) {
    choose("traces", style);
  }

  /** Whether {@linkplain Section#dimmedBy dimmed} sections fade. */
  public boolean dimming() {
    return !"false".equals(choices.get("dim"));
  }

  /** Turns the fading on or off. */
  public void setDimming(boolean dim) {
    choose("dim", dim);
  }

  /** Whether each quantity keeps the range it is next drawn with, so that pictures compare. */
  public boolean holding() {
    return "true".equals(choices.get("hold"));
  }

  /** Holds the ranges, or lets each picture fit its own. */
  public void setHolding(boolean hold) {
    forget(HELD);
    choose("hold", hold);
  }

  /** Chooses the colours of a section's quantity. */
  public void setColourMap(Section section, ColourMap map) {
    choose(MAP + section.quantity(), map);
  }

  /** The range that was set for a section's quantity. */
  public Optional<ColourRange> range(Section section) {
    return rangeAt(RANGE + section.quantity());
  }

  /** Sets the range of a section's quantity, whatever the clip. */
  public void setRange(Section section, ColourRange range) {
    choose(RANGE + section.quantity(), range);
  }

  /** Fits the range of a section's quantity to its values again. */
  public void clearRange(Section section) {
    choices.remove(RANGE + section.quantity());
    choices.remove(HELD + section.quantity());
    changed.run();
  }

  /** Replaces the curves of one owner, such as "horizons". Maps draw no curves. */
  public void setCurves(String owner, List<Curve> lines) {
    if (!lines.equals(curves.put(owner, List.copyOf(lines)))) {
      changed.run();
    }
  }

  /** The curves of all owners. */
  public List<Curve> curves() {
    return curves.values().stream().flatMap(List::stream).toList();
  }

  /** Replaces the markers of one owner. */
  public void setMarkers(String owner, List<Marker> dots) {
    if (!dots.equals(markers.put(owner, List.copyOf(dots)))) {
      changed.run();
    }
  }

  /** Replaces all the marks of one owner, whatever their kinds. */
  public void setMarks(String owner, List<? extends Mark> marks) {
    boolean differs = replace(curves, owner, marks, Curve.class);
    differs |= replace(markers, owner, marks, Marker.class);
    differs |= replace(polylines, owner, marks, Polyline.class);
    if (differs) {
      changed.run();
    }
  }

  private static <M extends Mark> boolean replace(
      Map<String, List<M>> byOwner, String owner, List<? extends Mark> marks, Class<M> kind) {
    List<M> ofKind = marks.stream().filter(kind::isInstance).map(kind::cast).toList();
    return !ofKind.equals(Objects.requireNonNullElse(byOwner.put(owner, ofKind), List.of()));
  }

  /** The markers of all owners. */
  public List<Marker> markers() {
    return markers.values().stream().flatMap(List::stream).toList();
  }

  /** The choices as text, without the curves and markers. */
  public Map<String, String> asMap() {
    return new TreeMap<>(choices);
  }

  /** Takes the choices of {@link #asMap}. What is missing or unreadable is as usual. */
  public void restore(Map<String, String> stored) {
    choices.clear();
    choices.putAll(stored);
    changed.run();
  }

  /** A section as these choices draw it. The figure may be drawn on any thread. */
  public SectionFigure figure(
      Section section, Region region, FigureStyle style, int width, int height) {
    Map<Section, ColourScale> parts = new HashMap<>();
    colourParts(section, parts);
    Drawing drawing =
        new Drawing(
            traces(),
            dimming(),
            parts,
            section.isMap() ? List.of() : curves(),
            markers(),
            polylines.values().stream().flatMap(List::stream).toList());
    return new SectionFigure(
        section, colours(section), region, smooth(), style, width, height, drawing);
  }

  /** The colours of a section's own values. */
  public ColourScale colours(Section section) {
    ColourScale scale = ranged(section, section.quantity());
    return chosen(MAP + section.quantity(), ColourMap.values()).map(scale::with).orElse(scale);
  }

  private void colourParts(Section section, Map<Section, ColourScale> parts) {
    Composition composition = section.composition();
    if (composition instanceof Composition.Blended blended) {
      for (int i = 0; i < blended.channels().size(); i++) {
        Section channel = blended.channels().get(i);
        parts.put(channel, ranged(channel, channel.quantity() + "." + (i + 1)));
      }
      blended
          .edges()
          .ifPresent(edges -> parts.put(edges, ranged(edges, edges.quantity() + ".edges")));
    } else if (composition instanceof Composition.Over over) {
      colourParts(over.top(), parts);
      parts.put(over.base(), colours(over.base()).with(ColourMap.GREY));
    } else if (composition instanceof Composition.Dimmed dimmed) {
      colourParts(dimmed.shown(), parts);
      parts.put(dimmed.strength(), ranged(dimmed.strength(), section.quantity() + ".strength"));
    } else {
      parts.put(section, colours(section));
    }
  }

  private ColourScale ranged(Section section, String quantity) {
    ColourScale fitted = ColourScale.fitting(section, clip());
    if (fitted.kind() == Output.Scale.CLASSES) {
      return fitted;
    }
    if (holding() && !section.quantiles().isEmpty()) {
      choices.putIfAbsent(HELD + quantity, fitted.range().toString());
    }
    return rangeAt(RANGE + quantity)
        .or(section::range)
        .or(() -> rangeAt(HELD + quantity))
        .map(range -> fitted.spanning(range, section))
        .orElse(fitted);
  }

  private Optional<ColourRange> rangeAt(String key) {
    return Optional.ofNullable(choices.get(key)).flatMap(ColourRange::parse);
  }

  private <E extends Enum<E>> Optional<E> chosen(String key, E[] options) {
    return Arrays.stream(options).filter(one -> text(one).equals(choices.get(key))).findFirst();
  }

  private void choose(String key, Object value) {
    choices.put(key, text(value));
    changed.run();
  }

  private void forget(String prefix) {
    choices.keySet().removeIf(key -> key.startsWith(prefix));
  }

  private static String text(Object value) {
    return value.toString().toLowerCase(Locale.ROOT);
  }
}
