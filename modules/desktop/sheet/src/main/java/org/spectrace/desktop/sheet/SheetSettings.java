package org.spectrace.desktop.sheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.figure.Contours;
import org.spectrace.desktop.kit.FigureSize;
import org.spectrace.desktop.model.SliceKind;
import org.spectrace.desktop.model.Study;

/**
 * A tab's choices for its sheet. They are among the study's settings, so the workspace keeps them.
 */
record SheetSettings(Study study) {
  static final String TITLE = "title";
  static final String MAP = "map";
  static final String CONTOURS = "contours";
  static final String MARKS = "marks";
  static final String SIZE = "size";

  /** The values of {@link #CONTOURS}: none, the map's own, or a horizon's, whose name follows. */
  static final String NO_CONTOURS = "";

  static final String OF_MAP = "map";
  private static final String OF_HORIZON = "horizon ";

  static final List<Parameter<?>> CONTOUR_OPTIONS = List.of(Contours.INTERVAL, Contours.SMOOTHING);
  private static final String PREFIX = "sheet.";

  String get(String key) {
    return study.settings().get(PREFIX + key).orElse("");
  }

  void set(String key, String value) {
    study.settings().set(PREFIX + key, value);
  }

  /** Which of the tab's maps, from 0. */
  int map(int count) {
    return (int) Math.max(0, Math.min(count - 1, study.settings().number(PREFIX + MAP, 0)));
  }

  boolean marks() {
    return !get(MARKS).equals("false");
  }

  FigureSize size() {
    return Arrays.stream(FigureSize.values())
        .filter(size -> size.name().equalsIgnoreCase(get(SIZE)))
        .findFirst()
        .orElse(FigureSize.SCREEN);
  }

  /** The text of each option that is set, by its name. */
  Map<String, String> contourOptions() {
    return CONTOUR_OPTIONS.stream()
        .map(Parameter::name)
        .filter(name -> !get(name).isEmpty())
        .collect(Collectors.toMap(name -> name, this::get));
  }

  /** The data's horizons, by the value of {@link #CONTOURS} that chooses each. */
  Map<String, Horizon> horizons() {
    Map<String, Horizon> all = new LinkedHashMap<>();
    for (SliceKind kind : Lookup.getDefault().lookupAll(SliceKind.class)) {
      for (String name : kind.names(study.data())) {
        kind.horizon(study.data(), name).ifPresent(horizon -> all.put(OF_HORIZON + name, horizon));
      }
    }
    return all;
  }
}
