package org.spectrace.desktop.model;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.spectrace.core.model.Numbers;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;

/** A data set's sections, zoom and pick as text. They count from 0, as viewports do. */
final class StoredViewports {
  private StoredViewports() {}

  static Map<String, String> of(LinkedViewports viewports) {
    Region inline = viewports.inline().region();
    Region crossline = viewports.crossline().region();
    Map<String, String> state = new TreeMap<>();
    state.put("row", Integer.toString(viewports.crossing().row()));
    state.put("column", Integer.toString(viewports.crossing().column()));
    state.put("zoom.columns", range(inline.left(), inline.right()));
    state.put("zoom.rows", range(crossline.left(), crossline.right()));
    state.put("zoom.samples", range(inline.top(), inline.bottom()));
    viewports.inline().pick().ifPresent(spot -> state.put("pick", Integer.toString(spot.sample())));
    return state;
  }

  /** What is absent or makes no sense is left as it is. */
  static void restore(LinkedViewports viewports, Map<String, String> state) {
    LinkedViewports.Cell now = viewports.crossing();
    viewports.moveTo(
        new LinkedViewports.Cell(
            (int) number(state, "row", 0).orElse(now.row()),
            (int) number(state, "column", 0).orElse(now.column())));
    zoom(viewports.inline(), state, "zoom.columns");
    zoom(viewports.crossline(), state, "zoom.rows");
    int column = viewports.crossing().column();
    number(state, "pick", 0)
        .ifPresent(sample -> viewports.inline().pick(new Viewport.Spot(column, (int) sample)));
  }

  private static void zoom(Viewport viewport, Map<String, String> state, String across) {
    Region now = viewport.region();
    viewport.show(
        new Region(
            number(state, across, 0).orElse(now.left()),
            number(state, across, 1).orElse(now.right()),
            number(state, "zoom.samples", 0).orElse(now.top()),
            number(state, "zoom.samples", 1).orElse(now.bottom())));
  }

  private static String range(double from, double to) {
    return Numbers.rounded(from, 10) + ":" + Numbers.rounded(to, 10);
  }

  private static OptionalDouble number(Map<String, String> state, String key, int position) {
    String[] parts = state.getOrDefault(key, "").split(":", -1);
    return position < parts.length ? Numbers.parse(parts[position]) : OptionalDouble.empty();
  }
}
