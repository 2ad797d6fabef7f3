package org.spectrace.batch.command;

import java.util.ArrayList;
import java.util.List;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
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
    spec.subcommandsRepeatable(true)
        .usageMessage()
        .customSynopsis("spectrace run INPUT -o OUT [options] [STEP [its options]]...")
        .commandListHeading("Steps ('spectrace help STEP' gives a step's options):%n");
    Specs.addFile(spec, "INPUT", "A seismic line or cube.");
    Outputs.declare(spec, "A file such as out.sgy for one output, or a folder for any number.");
    Crop.declare(spec);
    Specs.addOptions(spec, Inputs.options());
    for (Step step : ListVerb.inOrder(Steps.installed())) {
      CommandSpec stepSpec = Specs.command(step.declaration(), step.parameters());
      stepSpec.usageMessage().footer(Specs.literal(footerFor(step)));
      Specs.acceptOptionsOf(spec, stepSpec);
      spec.addSubcommand(step.id(), stepSpec);
    }
  }

  private static String footerFor(Step step) {
    StringBuilder footer = new StringBuilder("\n" + step.declaration().title() + " is ");
    footer.append(step instanceof Attribute ? "an " : "a ").append(step.kind().word());
    footer.append(step instanceof SpectralAttribute ? ", and follows a transform." : ".");
    for (Output output : step.declaration().outputs()) {
      footer
          .append("\nOutput ")
          .append(output.name())
          .append(": ")
          .append(output.unit().label(output.title(), Domain.TIME));
    }
    return footer.toString();
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Steps steps = Steps.installed();
    List<StepCall> calls = new ArrayList<>();
    for (ParseResult step : arguments.subcommands()) {
      String id = step.commandSpec().name();
      calls.add(new StepCall(id, Specs.ownOptions(step, steps.get(id).parameters())));
    }
    Outputs outputs = Outputs.of(arguments);
    try (Volume volume = Inputs.open(arguments, terminal)) {
      Request request = Crop.of(arguments, volume);
      outputs.write(Analysis.plan(volume, new Chain(calls), steps), request, terminal);
    }
  }
}
