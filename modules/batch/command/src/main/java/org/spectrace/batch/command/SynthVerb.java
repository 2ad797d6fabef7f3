package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.Companions;
import org.spectrace.core.synth.SyntheticModel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace synth}: writes a synthetic model. */
final class SynthVerb implements Verb {
  @Override
  public String name() {
    return "synth";
  }

  @Override
  public String summary() {
    return "Write a synthetic model.";
  }

  private static Map<String, SyntheticModel> models() {
    Map<String, SyntheticModel> models = new TreeMap<>();
    Lookup.getDefault()
        .lookupAll(SyntheticModel.class)
        .forEach(model -> models.put(model.declaration().id(), model));
    return models;
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("spectrace synth MODEL -o OUT.sgy [options]")
        .commandListHeading("Models:%n");
    Outputs.declare(spec, "The file to write.");
    for (SyntheticModel model : models().values()) {
      CommandSpec modelSpec = Specs.command(model.declaration(), model.declaration().parameters());
      modelSpec
          .usageMessage()
          .customSynopsis("spectrace synth " + model.declaration().id() + " -o OUT.sgy [options]");
      for (Companions more : model.companions()) {
        Specs.addText(modelSpec, "FOLDER", more.help(), "--" + more.option());
      }
      Specs.acceptOptionsOf(spec, modelSpec);
      spec.addSubcommand(model.declaration().id(), modelSpec);
    }
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Map<String, SyntheticModel> models = models();
    ParseResult chosen = arguments.subcommand();
    SyntheticModel model = chosen == null ? null : models.get(chosen.commandSpec().name());
    if (chosen == null || model == null) {
      throw new InputException(
          "No model was given; choose from " + String.join(", ", models.keySet()) + ".");
    }
    Outputs outputs = Outputs.of(arguments);
    List<Parameter<?>> parameters = model.declaration().parameters();
    Values values = Values.of(parameters, Specs.ownOptions(chosen, parameters));
    try (Volume volume = model.build(values)) {
      List<CompanionFiles> companions = new ArrayList<>();
      for (Companions more : model.companions()) {
        Specs.verbOption(chosen, "--" + more.option())
            .map(
                folder ->
                    new CompanionFiles(
                        Path.of(folder), more.files().apply(values), outputs.overwrite()))
            .ifPresent(companions::add);
      }
      outputs.write(Analysis.plan(volume, Chain.EMPTY), Request.all(volume), terminal);
      companions.forEach(files -> files.write(terminal));
    }
  }
}
