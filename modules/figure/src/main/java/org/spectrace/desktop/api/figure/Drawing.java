package org.spectrace.desktop.api.figure;

import java.util.List;
import java.util.Map;

/**
 * What a figure draws besides its section in its colours.
 *
 * @param traces colours or wiggles
 * @param dimming whether a {@linkplain Section#dimmedBy dimmed} section fades
 * @param parts the colours of the sections that a composed one is made of
 * @param curves the lines over the picture
 * @param markers the dots over it
 * @param polylines any other lines over it
 */
public record Drawing(
    TraceStyle traces,
    boolean dimming,
    Map<Section, ColourScale> parts,
    List<Curve> curves,
    List<Marker> markers,
    List<Polyline> polylines) {
  /** Variable density with nothing over it. */
  public static final Drawing PLAIN =
      new Drawing(TraceStyle.DENSITY, true, Map.of(), List.of(), List.of());

  /** Copies the collections. */
  public Drawing {
    parts = Map.copyOf(parts);
    curves = List.copyOf(curves);
    markers = List.copyOf(markers);
    polylines = List.copyOf(polylines);
  }

  /** A drawing with no polyline. */
  public Drawing(
      TraceStyle traces,
      boolean dimming,
      Map<Section, ColourScale> parts,
      List<Curve> curves,
      List<Marker> markers) {
    this(traces, dimming, parts, curves, markers, List.of());
  }
}
