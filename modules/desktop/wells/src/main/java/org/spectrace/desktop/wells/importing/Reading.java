package org.spectrace.desktop.wells.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.desktop.wells.display.Course;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.WellSite;
import org.spectrace.wells.model.files.LoadedWell;
import org.spectrace.wells.model.files.WellOptions;

/**
 * A well as some options read it, and how it falls on a volume.
 *
 * @param entry the well, ready to keep
 * @param headline where it lies
 * @param sentences what was read, and each assumption
 * @param doubtful whether the user should look before it is imported
 */
record Reading(Wells.Entry entry, String headline, List<String> sentences, boolean doubtful) {
  private static final Set<String> PLACING =
      Set.of(WellOptions.NAME.name(), WellOptions.AT.name(), WellOptions.XY.name());

  /**
   * Reads files, so it is not for the event thread.
   *
   * @param old the well that is being edited
   * @throws InputException if the well cannot be read or placed
   */
  static Reading of(Map<String, String> options, Optional<Wells.Entry> old, Volume volume) {
    LoadedWell loaded =
        old.flatMap(entry -> moved(entry, options)).orElseGet(() -> LoadedWell.load(options));
    Well well = loaded.well();
    List<String> sentences = new ArrayList<>(List.of(contents(well)));
    Optional<Well> tied =
        old.map(Wells.Entry::well).filter(before -> !before.alignment().equals(Alignment.NONE));
    if (tied.isPresent() && hasTimesOf(well, tied.get())) {
      well = well.with(tied.get().alignment());
    } else if (tied.isPresent()) {
      sentences.add("The well's times change, so its tie is dropped.");
    }
    Course course = new Course(well, volume);
    if (!course.hasLevels()) {
      sentences.add(
          "It has no sonic log, time curve or check shot, so sections show only its place.");
    } else if (volume.sampling().domain() == Domain.TIME) {
      sentences.add("Times come from " + TimeDepth.sourceOf(well).orElseThrow().title() + ".");
    }
    sentences.addAll(loaded.notes());
    Wells.Entry fresh = Wells.Entry.of(well, options);
    Wells.Entry entry =
        old.filter(
                before ->
                    before.shownLog().isEmpty()
                        ? !before.well().logs().isEmpty()
                        : fresh.well().log(before.shownLog()).isPresent())
            .map(before -> fresh.showing(before.shownLog()))
            .orElse(fresh);
    return new Reading(
        entry,
        place(well, course, volume),
        sentences,
        loaded.doubtful() || !course.isNearData() || !course.hasLevels());
  }

  /** A new name or place needs none of the well's files, which may be gone. */
  private static Optional<LoadedWell> moved(Wells.Entry entry, Map<String, String> options) {
    Values values = Values.of(WellOptions.ALL, options);
    Optional<Head> head = WellOptions.head(values);
    boolean sameReading =
        Stream.concat(options.keySet().stream(), entry.options().keySet().stream())
            .allMatch(
                name ->
                    Objects.equals(options.get(name), entry.options().get(name))
                        || (PLACING.contains(name)
                            && (head.isPresent() || name.equals(WellOptions.NAME.name()))));
    Well well = entry.well();
    return Optional.of(
            new LoadedWell(
                well.with(
                    values.find(WellOptions.NAME).orElse(well.name()), head.orElse(well.head())),
                List.of(),
                false))
        .filter(unread -> sameReading);
  }

  private static boolean hasTimesOf(Well well, Well other) {
    return well.checkShots().equals(other.checkShots())
        && well.datum() == other.datum()
        && well.overburden().equals(other.overburden())
        && well.trajectory().equals(other.trajectory())
        && Stream.of(Quantity.SONIC, Quantity.TIME)
            .allMatch(quantity -> well.log(quantity).equals(other.log(quantity)));
  }

  private static String place(Well well, Course course, Volume volume) {
    if (!course.isNearData()) {
      return well.name()
          + " lies "
          + Numbers.rounded(course.distanceToData() / 1000, 2)
          + " km from the nearest trace, so no section shows it.";
    }
    int trace = WellSite.of(well, volume.geometry()).at(0).trace();
    Geometry geometry = volume.geometry();
    return well.name()
        + " starts at "
        + (geometry instanceof LineGeometry line
            ? line.numbering().title().toLowerCase(Locale.ROOT).replace("cdp", "CDP")
                + " "
                + line.number(trace)
            : "inline " + geometry.inline(trace) + ", crossline " + geometry.crossline(trace))
        + ".";
  }

  /** What a well holds, in a sentence or two. */
  static String contents(Well well) {
    String chosen =
        Arrays.stream(Quantity.values())
            .flatMap(
                quantity ->
                    well.log(quantity).map(log -> quantity.title() + " " + log.name()).stream())
            .collect(Collectors.joining(", "));
    return "Logs: "
        + well.logs().size()
        + (chosen.isEmpty() ? "" : " (" + chosen + ")")
        + ". Tops: "
        + well.tops().size()
        + ". Check shots: "
        + well.checkShots().size()
        + ". Total depth: "
        + Math.round(well.totalDepth())
        + " m, from a datum "
        + Numbers.rounded(well.datum(), 5)
        + " m above sea level.";
  }
}
