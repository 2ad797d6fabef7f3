package org.spectrace.batch.command;

import java.util.List;
import org.spectrace.core.engine.ModuleFault;
import org.spectrace.core.engine.Providers;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Usage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A verb that a module brings, as the parser needs it. */
@SuppressWarnings("deprecation") // Providers is deprecated for authors only.
final class ModuleVerb implements Verb {
  private static final Providers<CommandVerb> PROVIDERS =
      new Providers<>(CommandVerb.class, CommandVerb::usage);

  private final CommandVerb verb;
  private final Usage usage;

  ModuleVerb(CommandVerb verb) {
    this.verb = verb;
    usage = verb.usage();
  }

  /** The verbs of the enabled modules. */
  static List<Verb> installed() {
    return PROVIDERS.find().providers().stream()
        .<Verb>map(provider -> new ModuleVerb(provider.instance()))
        .toList();
  }

  static List<ModuleFault> faults() {
    return PROVIDERS.find().faults();
  }

  @Override
  public String name() {
    return usage.name();
  }

  @Override
  public String summary() {
    return usage.summary();
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(Specs.literal("spectrace " + name() + " " + usage.synopsis()));
    for (Usage.Argument argument : usage.arguments()) {
      if (argument instanceof Usage.Input input) {
        Specs.addFile(spec, input.label(), Specs.literal(input.help()));
      } else if (argument instanceof Usage.Output output) {
        Specs.addText(spec, output.label(), output.help(), "-o", "--output");
        Specs.addOptions(spec, List.of(Outputs.OVERWRITE));
      } else if (argument instanceof Usage.Text text) {
        Specs.addText(spec, text.label(), text.help(), text.toString());
      } else if (argument instanceof Usage.Options options) {
        Specs.addOptions(spec, options.parameters());
      } else if (argument == Usage.Standard.JSON) {
        Json.declare(spec);
      } else if (argument == Usage.Standard.SEISMIC) {
        Specs.addOptions(spec, Inputs.options());
      }
    }
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    // A DISPLAY that is set must not be opened by a verb that draws.
    System.setProperty("java.awt.headless", "true");
    ParsedInvocation invocation = new ParsedInvocation(arguments, terminal);
    for (int index = 0; index < arguments.commandSpec().positionalParameters().size(); index++) {
      Specs.file(arguments, index);
    }
    verb.run(invocation);
  }
}
