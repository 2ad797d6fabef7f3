package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.Arrangement;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace run}: a chain of steps from a file to files. */
final class RunVerb implements Verb {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public String summary() {
    return "Run filters, then a transform, then attributes. With no step, convert or crop.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("spectrace run INPUT -o OUT [options] [STEP [its options]]...");
    Specs.addFile(spec, "INPUT", "A seismic line or cube.");
    Outputs.declare(
        spec,
        "A file such as out.sgy for one output, or a folder for any number; with --horizon, a .csv, .zmap or .tif file.");
    Specs.addOptions(spec, List.of(Outputs.RESUME, CoordinateSystem.OPTION));
    Crop.declare(spec);
    RecipeOptions.declare(spec);
    ArrangementOptions.declare(spec);
    HorizonOptions.declare(spec);
    Specs.addOptions(spec, Inputs.options());
    declareSteps(spec);
  }

  /** Comes after the verb's own options, which may also follow a step. */
  static void declareSteps(CommandSpec spec) {
    spec.subcommandsRepeatable(true)
        .usageMessage()
        .commandListHeading("Steps ('spectrace help STEP' gives a step's options):%n");
    for (Step step : ListVerb.inOrder(Steps.installed())) {
      spec.addSubcommand(step.id(), specOf(step));
    }
  }

  /**
   * Lets the verb's options follow the steps that were typed; doing so for all would slow the
   * start. The parser forgets a subcommand's options when it comes again, so each repeat gets its
   * own.
   */
  @Override
  public List<String> prepare(CommandSpec spec, List<String> words) {
    Steps steps = Steps.installed();
    List<String> prepared = new ArrayList<>(words);
    Set<String> seen = new HashSet<>();
    CommandSpec current = spec;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      OptionSpec option = current.optionsMap().get(word);
      if (option != null && option.type() == String.class) {
        i++;
      } else if (spec.subcommands().containsKey(word)) {
        if (seen.add(word)) {
          current = Objects.requireNonNull(spec.subcommands().get(word)).getCommandSpec();
        } else {
          current = specOf(steps.get(word));
          prepared.set(i, word + "#" + i);
          spec.addSubcommand(prepared.get(i), current);
        }
        Specs.acceptOptionsOf(spec, current);
      }
    }
    return prepared;
  }

  private static CommandSpec specOf(Step step) {
    CommandSpec spec = Specs.command(step.declaration(), step.parameters());
    spec.usageMessage().footer(Specs.literal(footerFor(step)));
    return spec;
  }

  private static String footerFor(Step step) {
    StringBuilder footer = new StringBuilder("\n" + step.declaration().title() + " is ");
    footer.append(step instanceof Attribute ? "an " : "a ").append(step.kind().word());
    if (step instanceof SpectralAttribute) {
      footer.append(step instanceof DualAttribute ? ", and may follow" : ", and follows");
      footer.append(" a transform");
    }
    footer.append('.');
    for (Output output : step.declaration().outputs()) {
      footer
          .append("\nOutput ")
          .append(output.name())
          .append(": ")
          .append(output.unit().label(output.title(), Domain.TIME));
    }
    return footer.toString();
  }

  /** The steps that follow the verb, with their options. */
  static Chain chainOf(ParseResult arguments, Steps steps) {
    List<StepCall> calls = new ArrayList<>();
    for (ParseResult step : arguments.subcommands()) {
      String id = step.commandSpec().name();
      calls.add(new StepCall(id, Specs.ownOptions(step, steps.get(id).parameters())));
    }
    return new Chain(calls);
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Steps steps = Steps.installed();
    Outputs outputs = Outputs.of(arguments);
    RecipeOptions recipes = RecipeOptions.of(arguments);
    Chain chain = recipes.chain(chainOf(arguments, steps));
    Optional<ArrangementOptions> arranging = ArrangementOptions.of(arguments);
    Optional<HorizonOptions> horizons =
        arranging.isPresent() ? Optional.empty() : HorizonOptions.of(arguments);
    List<Path> inputs = new ArrayList<>(recipes.replayed().stream().toList());
    try (Volume volume = Inputs.open(arguments, terminal)) {
      Request request = Crop.of(arguments, volume);
      Analysis analysis;
      Outputs.Plan results;
      if (horizons.isPresent()) {
        HorizonAnalysis along = horizons.get().plan(volume, chain, steps, terminal);
        analysis = along.analysis();
        inputs.addAll(horizons.get().files());
        inputs.addAll(analysis.inputFiles());
        results = outputs.map(along, Crop.traces(arguments, volume.geometry()), inputs, terminal);
      } else {
        analysis = Analysis.plan(volume, chain, steps);
        inputs.addAll(analysis.inputFiles());
        arranging.ifPresent(options -> inputs.addAll(options.files()));
        Arrangement how =
            arranging.map(options -> options.on(volume, terminal)).orElse(Arrangement.PLAIN);
        results = outputs.traces(analysis, how, request, inputs, terminal);
      }
      recipes.saveAfter(results, analysis.chain(), inputs, outputs.overwrite(), terminal);
    }
  }
}
