package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;

/** Reads the corners of an arbitrary line from a table of positions. */
record PathCorners(Volume volume, Values options, Notes notes) {
  TracePath read(HorizonFile content) {
    Geometry geometry = volume.geometry();
    if (!(geometry instanceof CubeGeometry)) {
      throw new InputException(
          volume.name()
              + " is a 2D line, and a path runs through a cube; choose its traces with --crosslines.");
    }
    if (content.grid().isPresent()) {
      throw notes.refusal("it is a grid; a path is a table with a row for each corner.");
    }
    Table table = content.table().table();
    table
        .strays()
        .ifPresent(
            strays -> {
              throw notes.refusal(
                  "line "
                      + strays.line()
                      + ", "
                      + Notes.quoted(strays.text())
                      + ", is not a corner; correct it.");
            });
    Sites sites = new Sites(geometry, options);
    int[] traces = sites.land(table, layoutOf(table, sites), notes).traces();
    List<TracePath.Cell> corners = new ArrayList<>();
    for (int row = 0; row < traces.length; row++) {
      if (traces[row] < 0) {
        throw notes.refusal(
            "the corner on line "
                + table.line(row)
                + " is on no trace of "
                + volume.name()
                + "; move it into the survey.");
      }
      corners.add(new TracePath.Cell(geometry.row(traces[row]), geometry.column(traces[row])));
    }
    TracePath path = new TracePath(notes.stem(), corners);
    if (path.cells().size() < 2) {
      throw notes.refusal("a path needs two corners on different traces; add one.");
    }
    int holes = path.cells().size() - path.traces(geometry).length;
    if (holes > 0) {
      notes.tell(
          "the path crosses " + holes + " places that have no trace, and they are left out.");
    }
    return path;
  }

  /**
   * Two bare columns, which no horizon has, are line numbers if they fit the survey, or else X and
   * Y.
   */
  private Layout layoutOf(Table table, Sites sites) {
    boolean bare =
        table.width() == 2
            && table.titles().stream().allMatch(title -> Role.titled(title).isEmpty())
            && Overrides.COLUMNS.stream().allMatch(option -> options.find(option).isEmpty());
    if (!bare) {
      return new LayoutDetection(table, Optional.of(volume), options, notes).positions();
    }
    Layout numbers = new Layout(Map.of(Role.INLINE, 0, Role.CROSSLINE, 1));
    Layout layout =
        Arrays.stream(sites.trial(table, numbers)).anyMatch(trace -> trace >= 0)
            ? numbers
            : new Layout(Map.of(Role.X, 0, Role.Y, 1));
    notes.tell(
        "its columns are taken as " + layout.describe() + "; if they are not, give them titles.");
    return layout;
  }
}
