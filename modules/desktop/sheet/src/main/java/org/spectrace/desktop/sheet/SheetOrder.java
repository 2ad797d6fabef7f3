package org.spectrace.desktop.sheet;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.Lookup;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.figure.Contours;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.MapPlacing;
import org.spectrace.desktop.api.figure.MapSheet;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.Study;

/** All that a sheet is made from. It is taken on the event thread, and drawn on another. */
final class SheetOrder {
  private final SectionFigure shown;
  private final CubeGeometry cube;
  private final Domain domain;
  private final String title;
  private final boolean ownContours;
  private final Optional<Horizon> contoured;
  private final Map<String, String> contourOptions;
  private final boolean marks;
  private final boolean trims;
  private final List<Mark> atCoordinates = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  SheetOrder(SheetSettings settings, SectionFigure shown, CubeGeometry cube) {
    Study study = settings.study();
    DataSet data = study.data();
    this.shown = shown;
    this.cube = cube;
    domain = data.volume().sampling().domain();
    title =
        settings.get(SheetSettings.TITLE).isEmpty()
            ? usualTitle(study, shown)
            : settings.get(SheetSettings.TITLE);
    ownContours = settings.get(SheetSettings.CONTOURS).equals(SheetSettings.OF_MAP);
    contoured = Optional.ofNullable(settings.horizons().get(settings.get(SheetSettings.CONTOURS)));
    contourOptions = settings.contourOptions();
    marks = settings.marks();
    trims = settings.size().layout().isEmpty();
    for (Overlay overlay : Lookup.getDefault().lookupAll(Overlay.class)) {
      atCoordinates.addAll(
          Dialogs.<List<? extends Mark>>guarded(
              overlay, () -> overlay.atCoordinates(data), List.of()));
    }
    notes.add(data.volume().name());
    data.part(CoordinateSystem.class).ifPresent(system -> notes.add(system.toString()));
  }

  static String usualTitle(Study study, SectionFigure shown) {
    Domain domain = study.data().volume().sampling().domain();
    String what = shown.section().title();
    return study
        .view()
        .surface()
        .map(surface -> surface.title(domain))
        .filter(place -> !what.contains(place))
        .map(place -> what + " – " + place)
        .orElse(what);
  }

  /**
   * The sheet in a size, dark on white whatever the theme.
   *
   * @throws InputException if the contours cannot be drawn as asked
   */
  BufferedImage draw(MapPlacing placing, Dimension size, double scale) {
    SectionFigure figure =
        new SectionFigure(
            shown.section().titled(title),
            shown.colours(),
            shown.region(),
            shown.smooth(),
            FigureStyle.light(),
            size.width,
            size.height,
            shown.drawing());
    Optional<Contours> contours =
        FieldTitles.of(SheetSettings.CONTOUR_OPTIONS).during(this::contours);
    MapSheet sheet = new MapSheet(figure, placing, contours, notes);
    MapSheet marked = marks ? sheet.withMarks(placing.onMap(atCoordinates)) : sheet.withoutMarks();
    return (trims ? marked.trimmed() : marked).toImage(scale);
  }

  private Optional<Contours> contours() {
    if (!ownContours && contoured.isEmpty()) {
      return Optional.empty();
    }
    Values options = Values.of(SheetSettings.CONTOUR_OPTIONS, contourOptions);
    return Optional.of(
        contoured
            .map(horizon -> Contours.ofTimes(horizon.name(), cube, domain, horizon::time, options))
            .orElseGet(() -> Contours.of(shown.section(), options)));
  }
}
