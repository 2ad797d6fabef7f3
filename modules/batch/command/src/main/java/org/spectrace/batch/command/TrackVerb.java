package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.List;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace track}: a horizon from a seed. */
final class TrackVerb implements Verb {
  @Override
  public String name() {
    return "track";
  }

  @Override
  public String summary() {
    return "Follow a peak, trough or zero crossing from a seed, on the input or after filters.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.subcommandsRepeatable(true)
        .usageMessage()
        .customSynopsis(
            "spectrace track INPUT -o OUT.csv --seed INLINE,CROSSLINE,MS [options] [FILTER [its options]]...")
        .commandListHeading("Filters ('spectrace help FILTER' gives a filter's options):%n");
    Specs.addFile(spec, "INPUT", "A seismic line or cube.");
    spec.addOption(
        OptionSpec.builder(SeedOption.NAME)
            .paramLabel("IL,XL,MS")
            .type(String.class)
            .order(1)
            .description("A place near the event. On a line, NUMBER,MS will do.")
            .build());
    Specs.addOptions(spec, Tracker.OPTIONS);
    Specs.addOptions(spec, List.of(CoordinateSystem.OPTION));
    Outputs.declare(spec, "The horizon's file: .csv, or .zmap for a cube.");
    Specs.addOptions(spec, Inputs.options());
    for (Step step : ListVerb.inOrder(Steps.installed())) {
      CommandSpec call = Specs.command(step.declaration(), step.parameters());
      // The other steps are parsed too, so that the tracker can say why it refuses them.
      call.usageMessage().hidden(!(step instanceof Filter));
      Specs.acceptOptionsOf(spec, call);
      spec.addSubcommand(step.id(), call);
    }
  }

  @Override
  public List<String> prepare(CommandSpec spec, List<String> words) {
    return new RunVerb().prepare(spec, words);
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Steps steps = Steps.installed();
    Chain filters = RunVerb.chainOf(arguments, steps);
    SeedOption seed =
        Specs.verbOption(arguments, SeedOption.NAME)
            .map(SeedOption::new)
            .orElseThrow(
                () -> new InputException("No seed was given; add --seed INLINE,CROSSLINE,MS."));
    Outputs outputs = Outputs.of(arguments);
    try (Volume volume = Inputs.open(arguments, terminal)) {
      Tracker tracker =
          Tracker.plan(volume, filters, steps, Specs.verbOptions(arguments, Tracker.OPTIONS));
      Path target = outputs.target();
      Destination destination =
          Destination.of(
              HorizonFiles.filesFor(target, volume.geometry(), List.of()),
              tracker.analysis().inputFiles(),
              outputs.overwrite());
      terminal.warn(GisFiles.check(target, volume.geometry(), outputs.system()));
      Seed start = seed.on(volume.geometry());
      Horizon horizon;
      try (ProgressBar bar = new ProgressBar("Tracking", terminal)) {
        Execution execution = new Execution(outputs.threads(), bar);
        horizon =
            MapExport.run(
                    volume,
                    outputs.system(),
                    destination,
                    () -> HorizonMap.of(tracker.track("Horizon", start, execution)))
                .horizon();
      }
      terminal.warn(volume.warnings());
      terminal.warn(tracker.analysis().warnings());
      terminal.warn(shortfall(horizon));
      terminal.out().println(Terminal.printable(target.toString()));
    }
  }

  private static List<String> shortfall(Horizon horizon) {
    long picked = horizon.picked().count();
    int traces = horizon.geometry().traceCount();
    return 2 * picked >= traces
        ? List.of()
        : List.of(
            "The event was followed on only "
                + picked
                + " of "
                + traces
                + " traces; to go further, move the seed, lower "
                + Tracker.MATCH
                + " or add a filter such as pca.");
  }
}
