package org.spectrace.formats.horizons;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Event;
import org.spectrace.core.horizon.Gridding;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;

/** {@code spectrace horizon}: fills, smooths and snaps a horizon, and subtracts another. */
@ServiceProvider(service = CommandVerb.class)
public final class HorizonVerb implements CommandVerb {
  private static final Parameter<Path> SURVEY =
      Parameter.file("survey", "Survey").help("The seismic line or cube that the horizon lies on.");
  private static final Parameter<Boolean> FILL =
      Parameter.flag("fill", "Fill")
          .help("Fill the holes between the picks, but not beyond their convex hull.");
  private static final Parameter<Integer> SMOOTH =
      Parameter.whole("smooth", "Smooth", 0, 100)
          .help("Then smooth over this many traces on each side of a pick.");
  private static final Parameter<Event> SNAP =
      Parameter.choice("snap", "Snap", Event.class)
          .help("Then move each pick to the nearest event of this kind.");
  private static final Parameter<Path> MINUS =
      Parameter.file("minus", "Minus")
          .help(
              "Then subtract this horizon, so that z is the isochron: positive where the first is deeper.");
  private static final List<Parameter<?>> OPTIONS = List.of(SURVEY, FILL, SMOOTH, SNAP, MINUS);

  @Override
  public Usage usage() {
    return Usage.of(
            "horizon",
            "Fill, smooth or snap a horizon, or give the isochron between two.",
            "HORIZON --survey INPUT -o OUT.csv [--fill] [--smooth N] [--snap peak|trough|zero] [--minus OTHER]")
        .withInput("HORIZON", "A horizon file, which is not changed.")
        .withParameters(OPTIONS)
        .withOutput("OUT", "The new horizon's file, such as .csv, or .zmap for a cube.")
        .withParameters(HorizonFiles.options())
        .withSeismicOptions();
  }

  @Override
  public void run(Invocation call) {
    Values options = call.values(OPTIONS);
    Path survey =
        options
            .find(SURVEY)
            .orElseThrow(
                () ->
                    new InputException(
                        "No survey was given; add " + SURVEY + " and the horizon's seismic file."));
    Path target =
        call.output().orElseThrow(() -> new InputException("No output was given; add -o OUT.csv."));
    List<Path> inputs =
        Stream.concat(Stream.of(call.input(0), survey), options.find(MINUS).stream()).toList();
    try (Volume volume = call.open(survey)) {
      Destination destination =
          Destination.of(
              HorizonFiles.filesFor(target, volume.geometry(), List.of()),
              inputs,
              call.overwrite());
      MapExport.run(volume, destination, () -> HorizonMap.of(edited(call, options, volume)));
      call.warn(volume.warnings());
      call.print(target.toString());
    }
  }

  private static Horizon edited(Invocation call, Values options, Volume volume) {
    Map<String, String> reading = new HashMap<>(call.given(HorizonFiles.options()));
    Horizon given =
        read(call, call.input(0), volume, reading, HorizonReader.NUMBER + " chooses another");
    reading.remove(HorizonReader.NUMBER.name());
    Optional<Horizon> other =
        options
            .find(MINUS)
            .map(
                file ->
                    read(
                        call,
                        file,
                        volume,
                        reading,
                        "for another, write it to a file of its own first"));
    Horizon filled =
        options.get(FILL)
            ? call.withProgress("Filling", progress -> Gridding.filled(given, progress))
            : given;
    Horizon smoothed =
        options
            .find(SMOOTH)
            .map(
                reach ->
                    call.withProgress(
                        "Smoothing", progress -> Gridding.smoothed(filled, reach, progress)))
            .orElse(filled);
    Horizon snapped =
        options.find(SNAP).map(event -> snapped(call, smoothed, volume, event)).orElse(smoothed);
    return other.map(upper -> minus(call, snapped, upper)).orElse(snapped);
  }

  private static Horizon read(
      Invocation call, Path file, Volume volume, Map<String, String> overrides, String advice) {
    HorizonImport read = HorizonFiles.read(file, volume, overrides);
    // The reader's advice to interpolate between sparse picks is idle where they will be filled.
    boolean filled = file.equals(call.input(0)) && call.values(OPTIONS).get(FILL);
    call.warn(
        read.warnings().stream()
            .filter(warning -> !filled || !warning.contains("--horizon-fill"))
            .toList());
    Horizon first = read.horizons().get(0);
    if (read.horizons().size() > 1) {
      call.warn(
          List.of(
              file.getFileName()
                  + " holds several horizons, and '"
                  + first.name()
                  + "' is taken; "
                  + advice
                  + "."));
    }
    return first;
  }

  private static Horizon snapped(Invocation call, Horizon horizon, Volume volume, Event event) {
    Tracker tracker =
        Tracker.plan(
            volume,
            Chain.EMPTY,
            Steps.installed(),
            Map.of(Tracker.EVENT.name(), Tracker.EVENT.type().format(event)));
    Horizon events =
        call.withProgress(
            "Snapping", progress -> tracker.eventsNear(horizon, Execution.allCores(progress)));
    long missed = horizon.picked().count() - events.picked().count();
    if (events.picked().findAny().isEmpty()) {
      throw new InputException(
          "No pick of "
              + horizon.name()
              + " lies near a "
              + event.noun()
              + "; check the horizon's unit and the survey.");
    }
    if (missed > 0) {
      call.warn(
          List.of(
              "No "
                  + event.noun()
                  + " was found near "
                  + missed
                  + " of the picks, which stay where they were."));
    }
    return Horizon.of(
        horizon.name(),
        horizon.geometry(),
        trace -> (events.has(trace) ? events : horizon).time(trace));
  }

  private static Horizon minus(Invocation call, Horizon horizon, Horizon other) {
    Horizon isochron =
        Horizon.of(
            horizon.name() + " minus " + other.name(),
            horizon.geometry(),
            new Layer(other, horizon)::thickness);
    Range range =
        isochron
            .range()
            .orElseThrow(
                () ->
                    new InputException(
                        horizon.name()
                            + " and "
                            + other.name()
                            + " have no trace in common; fill or extend one of them."));
    if (range.from() < 0 && range.to() > 0) {
      call.warn(
          List.of(
              horizon.name() + " and " + other.name() + " cross, so the isochron has both signs."));
    }
    return isochron;
  }
}
