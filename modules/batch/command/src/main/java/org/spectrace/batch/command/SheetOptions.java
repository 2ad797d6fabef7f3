package org.spectrace.batch.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.figure.Contours;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.MapPlacing;
import org.spectrace.desktop.api.figure.MapSheet;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.SectionFigure;
import picocli.CommandLine.ParseResult;

/**
 * The options of {@code render} that make a map into a sheet: north up, with contours and marks.
 */
record SheetOptions(Values values, Optional<CoordinateSystem> system) {
  private static final Parameter<Boolean> NORTH_UP =
      Parameter.flag("north-up", "North up")
          .help(
              "Draw a map north up and true to scale, with X and Y axes, a scale bar and a north arrow.");
  private static final Parameter<Contoured> CONTOURS =
      Parameter.choice("contours", "Contours", Contoured.class)
          .help("Draw a north-up map with contours of its own values or of the horizon's time.");
  static final Parameter<Path> OVERLAY =
      Parameter.file("overlay", "Overlay")
          .help(
              "Draw a north-up map with the wells, lines and outlines of GeoJSON files or tables; put commas between several.");

  static final List<Parameter<?>> OPTIONS =
      List.of(NORTH_UP, CONTOURS, Contours.INTERVAL, Contours.SMOOTHING, OVERLAY);

  private enum Contoured {
    MAP,
    TIME
  }

  /** The options, if any asks for a sheet. */
  static Optional<SheetOptions> of(ParseResult arguments) {
    Map<String, String> given = Specs.verbOptions(arguments, OPTIONS);
    for (Parameter<?> option : List.of(Contours.INTERVAL, Contours.SMOOTHING)) {
      if (given.containsKey(option.name()) && !given.containsKey(CONTOURS.name())) {
        throw new InputException(
            option + " needs contours; add " + CONTOURS + " map or " + CONTOURS + " time.");
      }
    }
    return given.isEmpty()
        ? Optional.empty()
        : Optional.of(new SheetOptions(Values.of(OPTIONS, given), Outputs.systemOf(arguments)));
  }

  /** A file may have a comma in its name. */
  List<Path> files() {
    return values.find(OVERLAY).stream()
        .flatMap(
            all ->
                Files.exists(all)
                    ? Stream.of(all)
                    : Stream.of(all.toString().split(",", -1)).map(Path::of))
        .toList();
  }

  MapSheet of(SectionFigure figure, Picture picture, Terminal terminal) {
    Picture.Ground ground = picture.groundFor("A north-up figure");
    MapPlacing placing = MapPlacing.of(ground.cube());
    system.ifPresent(named -> terminal.warn(named.check(ground.cube())));
    if (!placing.isLocated()) {
      terminal.warn(
          List.of(
              picture.source()
                  + " has no usable coordinates, so the map keeps its line numbers and has no scale bar or north arrow."));
    }
    List<Mark> marks = new ArrayList<>();
    for (Path file : files()) {
      marks.addAll(
          new OverlayFile(file, ground.cube(), placing)
              .marks(Curve.colour(files().indexOf(file)), terminal));
    }
    Optional<Contours> contours =
        values
            .find(CONTOURS)
            .map(
                what ->
                    what == Contoured.MAP
                        ? Contours.of(picture.section(), values)
                        : Contours.ofTimes(
                            picture.place(),
                            ground.cube(),
                            ground.domain(),
                            ground.timeOnTrace(),
                            values));
    return new MapSheet(figure, placing, contours, system.map(Object::toString).stream().toList())
        .withMarks(marks);
  }
}
