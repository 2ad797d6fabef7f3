package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;

/** Puts a file's horizons on a volume, and says what did not fit. */
record Placement(Picks picks, Volume volume, Values options, Notes notes) {
  HorizonImport of(int[] chosen) {
    List<Horizon> horizons = new ArrayList<>();
    int all = 0;
    int landed = 0;
    List<String> names = picks.names();
    for (int index : inDomain(chosen, names)) {
      Picks.Placed placed = picks.place(index, volume.geometry());
      String name = names.get(index).replaceAll("\\p{Cc}", " ");
      all += placed.picks();
      landed += placed.landed();
      if (placed.landed() > 0) {
        fillOrOffer(placed.times());
        horizons.add(new Horizon(name, volume.geometry(), placed.times()));
      } else if (chosen.length > 1) {
        notes.tell(Notes.quoted(name) + " has no pick on " + volume.name() + ", and is left out.");
      }
    }
    if (horizons.isEmpty()) {
      throw notes.refusal(nothingLands(all));
    }
    if (landed < all) {
      notes.tell(
          (all - landed)
              + " of "
              + all
              + (picks instanceof GridPicks ? " grid nodes" : " picks")
              + " lie outside the traces of "
              + volume.name()
              + ", and are left out.");
    }
    horizons.forEach(this::checkTimes);
    return new HorizonImport(horizons, all, landed, notes.sentences(), notes.ambiguous());
  }

  /** Leaves out depths on traces in time, and times on traces in depth, unless the user insists. */
  private int[] inDomain(int[] chosen, List<String> names) {
    Domain domain = volume.sampling().domain();
    String traces = volume.name() + " is in " + domain.name().toLowerCase(Locale.ROOT);
    int[] fitting =
        Arrays.stream(chosen).filter(index -> !picks.meaning(index).isNotIn(domain)).toArray();
    if (options.find(Overrides.UNIT).isPresent()) {
      if (fitting.length == 0) {
        notes.doubt(
            Overrides.UNIT + " is a unit of the other domain, as " + traces + "; check both.");
      }
      return chosen;
    }
    if (fitting.length == 0) {
      throw notes.refusal(
          "Z is given as "
              + Notes.quoted(picks.meaning(chosen[0]).words())
              + ", but "
              + traces
              + "; give a horizon in that domain, or if a file is mislabelled set "
              + Overrides.UNIT
              + " or --domain.");
    }
    Arrays.stream(chosen)
        .filter(index -> picks.meaning(index).isNotIn(domain))
        .forEach(
            index ->
                notes.tell(
                    Notes.quoted(names.get(index))
                        + " is given as "
                        + Notes.quoted(picks.meaning(index).words())
                        + ", but "
                        + traces
                        + ", so it is left out."));
    return fitting;
  }

  private void fillOrOffer(double[] times) {
    PickSpacing spacing = PickSpacing.of(times, volume.geometry());
    if (options.get(Overrides.FILL)) {
      spacing.fill(times, volume.geometry());
    } else if (spacing.widest() > 1) {
      notes.tell(
          "its picks are "
              + spacing.widest()
              + " traces apart, and are kept so; "
              + Overrides.FILL
              + " interpolates between them.");
    }
  }

  private void checkTimes(Horizon horizon) {
    Sampling sampling = volume.sampling();
    Range traces = new Range(sampling.start(), sampling.end());
    if (horizon.picked().noneMatch(trace -> traces.contains(horizon.time(trace)))) {
      notes.doubt(
          Notes.quoted(horizon.name())
              + " lies at "
              + Ranges.span(horizon.range().orElseThrow())
              + ", beyond the traces' "
              + Ranges.span(traces)
              + " "
              + Unit.TIME.symbol(sampling.domain())
              + "; check "
              + Role.Z.option()
              + ", "
              + Overrides.UNIT
              + " and "
              + Overrides.POSITIVE
              + ".");
    }
  }

  private String nothingLands(int count) {
    Geometry geometry = volume.geometry();
    Map<Role, Range> file = picks.extents();
    Map<Role, IntToDoubleFunction> known = new EnumMap<>(Role.class);
    boolean mapped = Locator.of(geometry).isPresent();
    if (file.containsKey(Role.X) && mapped) {
      known.put(Role.X, geometry.positions()::x);
      known.put(Role.Y, geometry.positions()::y);
    }
    if (file.containsKey(Role.TRACE) && geometry instanceof LineGeometry) {
      known.put(Role.TRACE, trace -> trace + 1);
    }
    if (known.isEmpty() || file.containsKey(Role.INLINE) || file.containsKey(Role.CDP)) {
      known.put(Role.INLINE, geometry::inline);
      known.put(Role.CROSSLINE, geometry::crossline);
    }
    Map<Role, Range> survey = new EnumMap<>(Role.class);
    known.forEach(
        (role, value) ->
            Ranges.of(IntStream.range(0, geometry.traceCount()).mapToDouble(value))
                .ifPresent(range -> survey.put(role, range)));
    return "none of its "
        + count
        + " picks lies on a trace: it has "
        + describe(file)
        + ", and "
        + volume.name()
        + " has "
        + describe(survey)
        + (file.containsKey(Role.X) && !mapped ? " and no coordinates" : "")
        + "; check that they are of the same survey"
        + (picks instanceof GridPicks
            ? "."
            : ", or say which column is which, as with "
                + file.keySet().stream().findFirst().orElse(Role.INLINE).option()
                + ".");
  }

  private static String describe(Map<Role, Range> extents) {
    return extents.entrySet().stream()
        .map(entry -> entry.getKey().word() + " " + Ranges.span(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
