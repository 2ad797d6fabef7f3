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
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.api.figure.Section;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace render}: a figure as a PNG file, with no display. */
final class RenderVerb implements Verb {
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
    Specs.addText(spec, "OUT.png", "The file to write.", "-o", "--output");
    Specs.addOptions(spec, VolumePicture.OPTIONS);
    Specs.addText(
        spec,
        "NAMES",
        "The column of a map to draw, or with commas between them three to blend, and a fourth to darken the blend.",
        "--columns");
    Specs.addText(
        spec, "TEXT", "The heading; without it, the file's name and the place.", "--title");
    Specs.addOptions(spec, FigureOptions.OPTIONS);
    Specs.addOptions(spec, List.of(OVERWRITE));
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
    Destination destination =
        Destination.of(List.of(target), kept, arguments.hasMatchedOption(OVERWRITE.toString()))
            .watchingInputs();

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
        MapTable table = MapTable.read(input);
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
    Picture picture = options.combine(pictures);
    Png.write(
        options.draw(
            Specs.verbOption(arguments, "--title").map(picture::titled).orElse(picture), terminal),
        destination);
    terminal.out().println(Terminal.printable(target.toString()));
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
    if (!target.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException("A figure is written as PNG; give -o a name that ends in .png.");
    }
    return Path.of(target);
  }
}
