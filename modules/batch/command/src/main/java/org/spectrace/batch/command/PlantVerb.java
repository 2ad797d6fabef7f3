package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.plant.Body;
import org.spectrace.core.plant.PlantedVolume;
import org.spectrace.core.step.Declaration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace plant}: a copy of the input with a body of known size along a horizon. */
final class PlantVerb implements Verb {
  private static final Parameter<Path> TRUTH =
      Parameter.file("truth", "Truth").help("The .csv file for the true size on each trace.");

  /** Those of {@link HorizonOptions} that place a body, with what they mean here. */
  private static final List<Parameter<?>> HORIZONS =
      List.of(
          Parameter.file("horizon", "Horizon").help("The horizon to plant along."),
          Parameter.file("horizon-base", "Base")
              .help("A second horizon, down to which an absorber reaches."),
          Extraction.SHIFT,
          Extraction.WINDOW.help(
              "An absorber's zone, from FROM to TO below the horizon, as in -50:50."));

  @Override
  public String name() {
    return "plant";
  }

  @Override
  public String summary() {
    return "Add a channel or an absorber of known size to the input, to test a method on it.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(synopsis("BODY"))
        .commandListHeading("Bodies ('spectrace help plant BODY' gives a body's options):%n");
    Outputs.declare(spec, "The seismic file to write.");
    Specs.addOptions(spec, List.of(TRUTH));
    Specs.addOptions(spec, HORIZONS);
    Specs.addOptions(spec, HorizonFiles.options());
    Specs.addOptions(spec, Inputs.options());
    for (Body body : Body.installed()) {
      Declaration declaration = body.declaration();
      CommandSpec own = Specs.command(declaration, declaration.parameters());
      own.usageMessage().customSynopsis(synopsis(declaration.id()));
      Specs.addFile(own, "INPUT", "A seismic line or cube.");
      Specs.acceptOptionsOf(spec, own);
      spec.addSubcommand(declaration.id(), own);
    }
  }

  private static String synopsis(String body) {
    return "spectrace plant " + body + " INPUT --horizon FILE -o OUT.sgy --truth OUT.csv [options]";
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Body body = bodyOf(arguments);
    ParseResult own = arguments.subcommand();
    Path input = Specs.file(own);
    Outputs outputs = Outputs.of(arguments);
    Path truth =
        Specs.verbOption(arguments, TRUTH.toString())
            .map(TRUTH::parse)
            .orElseThrow(
                () -> new InputException("No truth table was named; add " + TRUTH + " FILE.csv."));
    HorizonOptions horizons =
        HorizonOptions.of(arguments)
            .orElseThrow(() -> new InputException("No horizon was given; add --horizon FILE."));
    Map<String, String> options = Specs.ownOptions(own, body.declaration().parameters());
    List<Path> inputs = new ArrayList<>(horizons.files());
    inputs.add(input);
    for (Parameter<?> parameter : body.declaration().parameters()) {
      String text = options.get(parameter.name());
      if (text != null && parameter.parse(text) instanceof Path file) {
        inputs.add(file);
      }
    }
    PlantedFiles files = new PlantedFiles(outputs.target(), truth, inputs, outputs.overwrite());
    try (Volume volume =
        Inputs.open(input, Specs.verbOptions(arguments, Inputs.options()), terminal)) {
      Extraction along = horizons.on(volume, terminal);
      PlantedVolume planted;
      try (ProgressBar bar = new ProgressBar("Measuring", terminal)) {
        planted = PlantedVolume.of(volume, along, body, options, bar);
      }
      try (ProgressBar bar = new ProgressBar("Planting", terminal)) {
        files.write(planted, new Execution(outputs.threads(), bar));
      }
      terminal.warn(volume.warnings());
      terminal.warn(planted.truth().warnings());
      terminal.tell(planted.description());
      Outputs.list(List.of(outputs.target(), truth), terminal);
    }
  }

  private static Body bodyOf(ParseResult arguments) {
    String id = arguments.hasSubcommand() ? arguments.subcommand().commandSpec().name() : "";
    List<Body> bodies = Body.installed();
    List<String> ids = bodies.stream().map(body -> body.declaration().id()).toList();
    if (!ids.contains(id)) {
      throw new InputException(
          ids.isEmpty()
              ? "Nothing that can be planted is installed; enable the module of the synthetic models."
              : "No body was given; choose from " + String.join(", ", ids) + ".");
    }
    return bodies.get(ids.indexOf(id));
  }
}
