package org.spectrace.batch.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.GridFit;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Positions;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.api.figure.Section;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code spectrace render}: a figure as a PNG file, or a map's colours as a GeoTIFF, with no
 * display.
 */
final class RenderVerb implements Verb {
  private static final String UNIT = "--coordinate-unit";
  private static final Parameter<Boolean> OVERWRITE =
      Parameter.flag("overwrite", "Overwrite").help("Replace the output if it exists.");

  @Override
  public String name() {
    return "render";
  }

  @Override
  public String summary() {
    return "Draw a section, slice, map or blend as a PNG file, with axes and colour bar.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage().customSynopsis("spectrace render INPUT... -o OUT.png [options]");
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("0..*")
            .paramLabel("INPUT...")
            .hideParamSyntax(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(
                "A seismic file, or a map that 'run --horizon' wrote. Three give a blend, and a fourth that holds coherence darkens it.")
            .build());
    Specs.addText(
        spec,
        "OUT.png",
        "The file to write. A .tif file is a GeoTIFF of a map's colours.",
        "-o",
        "--output");
    Specs.addOptions(spec, VolumePicture.OPTIONS);
    Specs.addText(
        spec,
        "NAMES",
        "The column of a map to draw, or with commas between them three to blend, and a fourth to darken the blend.",
        "--columns");
    Specs.addText(
        spec, "TEXT", "The heading; without it, the file's name and the place.", "--title");
    Specs.addOptions(spec, FigureOptions.OPTIONS);
    Specs.addOptions(spec, SheetOptions.OPTIONS);
    Specs.addOptions(spec, List.of(CoordinateSystem.OPTION, OVERWRITE));
    Specs.addOptions(spec, HorizonFiles.options());
    Specs.addOptions(spec, Inputs.options());
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    // Before any picture is made: a DISPLAY that is set must not be opened.
    System.setProperty("java.awt.headless", "true");
    List<Path> inputs = inputsOf(arguments);
    Values place = valuesOf(arguments, VolumePicture.OPTIONS);
    FigureOptions options = new FigureOptions(valuesOf(arguments, FigureOptions.OPTIONS));
    List<Path> kept = new ArrayList<>(inputs);
    place.find(VolumePicture.HORIZON).ifPresent(kept::add);
    Path target = targetOf(arguments);
    Optional<SheetOptions> sheet = SheetOptions.of(arguments);
    sheet.ifPresent(chosen -> kept.addAll(chosen.files()));
    Destination destination =
        Destination.of(List.of(target), kept, arguments.hasMatchedOption(OVERWRITE.toString()))
            .watchingInputs();
    Picture picture = read(inputs, arguments, place, options, terminal);
    if (GisFiles.writerNamedBy(target).isPresent()) {
      CubeGeometry cube = picture.groundFor("A GeoTIFF").cube();
      Optional<CoordinateSystem> system = Outputs.systemOf(arguments);
      terminal.warn(GisFiles.check(target, cube, system));
      GisFiles.writeColours(cube, options.colours(picture, cube, terminal), system, destination);
    } else {
      Picture titled = Specs.verbOption(arguments, "--title").map(picture::titled).orElse(picture);
      Png.write(options.draw(titled, sheet, terminal), destination);
      if (sheet.isPresent()
          && MapTable.isNamedBy(inputs.get(0))
          && !arguments.hasMatchedOption(UNIT)
          && GridFit.of(picture.groundFor("A sheet").cube()).isPresent()) {
        terminal.warn(
            List.of(
                "The X and Y of "
                    + inputs.get(0)
                    + " are taken as metres; "
                    + UNIT
                    + " m, ft or degrees says what they are."));
      }
    }
    terminal.out().println(Terminal.printable(target.toString()));
  }

  /** The one picture, or the blend of three. */
  private static Picture read(
      List<Path> inputs,
      ParseResult arguments,
      Values place,
      FigureOptions options,
      Terminal terminal) {
    List<Picture> pictures = new ArrayList<>();
    Function<String, Optional<Section>> others = name -> Optional.empty();
    for (Path input : inputs) {
      if (MapTable.isNamedBy(input)) {
        refuse(
            arguments,
            VolumePicture.OPTIONS.stream().map(Parameter::toString).toList(),
            input + " is already a map");
        List<String> columns =
            Specs.verbOption(arguments, "--columns")
                .map(names -> List.of(names.split(",", -1)))
                .orElse(List.of());
        MapTable table = MapTable.read(input, measureOf(arguments));
        pictures.addAll(table.pictures(columns, inputs.size() == 1, terminal));
        others = table::section;
      } else {
        refuse(arguments, List.of("--columns"), input + " is not a .csv map");
        StoredResult stored =
            StoredResult.in(input, Specs.verbOptions(arguments, Inputs.options()));
        Map<String, String> ofHorizon = Specs.verbOptions(arguments, HorizonFiles.options());
        pictures.add(VolumePicture.read(stored, ofHorizon, place, terminal));
        others = name -> stored.sibling(name).flatMap(other -> guide(other, ofHorizon, place));
      }
    }
    if (pictures.size() == 1 && !options.wiggles()) {
      pictures.set(0, Dimming.of(pictures.get(0), others, options.dims(), terminal));
    }
    return options.combine(pictures);
  }

  /** A map holds any angle in degrees. */
  private static Positions.Measure measureOf(ParseResult arguments) {
    String unit = Specs.verbOption(arguments, UNIT).orElse("m");
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "m" -> Positions.Measure.METRES;
      case "ft" -> Positions.Measure.FEET;
      case "degrees", "arc-seconds", "dms" -> Positions.Measure.DEGREES;
      default ->
          throw new InputException(UNIT + " takes m, ft or degrees for a map, not '" + unit + "'.");
    };
  }

  /** Nothing if it was cropped otherwise. Its warnings would only repeat those of the picture. */
  private static Optional<Section> guide(
      StoredResult stored, Map<String, String> ofHorizon, Values place) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal silent = new Terminal(nowhere, nowhere, false);
    try {
      return Optional.of(VolumePicture.read(stored, ofHorizon, place, silent).section());
    } catch (InputException elsewhere) {
      return Optional.empty();
    }
  }

  private static void refuse(ParseResult arguments, List<String> options, String reason) {
    for (String option : options) {
      if (arguments.hasMatchedOption(option)) {
        throw new InputException(reason + "; leave out " + option + ".");
      }
    }
  }

  private static Values valuesOf(ParseResult arguments, List<Parameter<?>> options) {
    return Values.of(options, Specs.verbOptions(arguments, options));
  }

  private static List<Path> inputsOf(ParseResult arguments) {
    List<String> names = arguments.matchedPositionalValue(0, List.of());
    if (!List.of(1, 3, 4).contains(names.size())) {
      throw new InputException(
          (names.isEmpty() ? "No input file was" : names.size() + " input files were")
              + " given; give one, or three for a blend, or four to darken the blend.");
    }
    return names.stream().map(Path::of).toList();
  }

  private static Path targetOf(ParseResult arguments) {
    String target =
        Specs.verbOption(arguments, "--output")
            .orElseThrow(() -> new InputException("No output was given; name one with -o."));
    if (GisFiles.writerNamedBy(Path.of(target)).isPresent()) {
      refuse(
          arguments,
          Stream.concat(
                  SheetOptions.OPTIONS.stream().map(Parameter::toString),
                  Stream.of("--title", "--width", "--height", "--dark"))
              .toList(),
          "A GeoTIFF holds only a map's colours, with a pixel for each bin");
    } else if (!target.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException(
          "A figure is written as PNG; give -o a name that ends in .png, or in .tif for a GeoTIFF of a map.");
    } else if (SheetOptions.of(arguments).isEmpty()) {
      refuse(
          arguments,
          List.of(CoordinateSystem.OPTION.toString()),
          "Only a GeoTIFF or a --north-up map has a coordinate system");
    }
    return Path.of(target);
  }
}
