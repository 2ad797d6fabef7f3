package org.spectrace.desktop.geobodies;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.GeoJsonReader;
import org.spectrace.bodies.GeoJsonWriter;
import org.spectrace.bodies.Measures;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.CoordinateSystemDialog;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.FileImporter;
import org.spectrace.desktop.model.Study;

/** Outlines in and out, as GeoJSON. */
@ServiceProvider(service = FileImporter.class, position = 400)
public final class OutlineFiles implements FileImporter {
  private static final String EXTENSION = "geojson";

  @Override
  public String content() {
    return "the outlines of bodies";
  }

  @Override
  public boolean accepts(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  @Override
  public void importInto(Study study, Path file) {
    Dialogs.attempt(
        () -> {
          BodyWork work = BodyWork.of(study.data());
          new Job("Reading " + file.getFileName())
              .run(
                  progress -> GeoJsonReader.read(file, work.survey()),
                  outlines -> add(work, outlines));
        });
  }

  private static void add(BodyWork work, Map<String, Outline> outlines) {
    Bodies bodies = work.bodies();
    for (Map.Entry<String, Outline> each : outlines.entrySet()) {
      bodies = bodies.plus(each.getKey(), each.getValue());
    }
    work.data().edit("Import Outlines", bodies);
    BodyActions.showMap(work.data());
  }

  /** Asks for the coordinate system, if there are coordinates, and then for the file. */
  static void export(BodyWork work, List<Body> bodies) {
    Consumer<Optional<CoordinateSystem>> save =
        system ->
            Choosers.save(
                "Export Outlines",
                bodies.size() == 1
                    ? bodies.get(0).name().replaceAll("[^\\p{L}\\p{N}_.-]+", "-")
                    : "bodies",
                EXTENSION,
                file -> write(work, bodies, system, file));
    new Job("Placing the survey")
        .run(
            progress -> work.survey().fit().isPresent(),
            located -> {
              if (located) {
                CoordinateSystemDialog.ask(work.data(), save);
              } else {
                save.accept(Optional.empty());
              }
            });
  }

  private static void write(
      BodyWork work, List<Body> bodies, Optional<CoordinateSystem> system, Path file) {
    Volume volume = work.data().volume();
    Optional<BinSize> bin = work.bodies().bin();
    Function<Progress, Map<String, TraceMap>> request = work.maps().request();
    Domain domain = volume.sampling().domain();
    boolean volumes =
        domain == Domain.DEPTH || bodies.stream().anyMatch(body -> !body.options().isEmpty());
    new Job("Exporting " + file.getFileName())
        .run(
            progress -> {
              Destination destination =
                  Destination.of(List.of(file), volume.file().stream().toList(), true);
              GeoJsonWriter writer = new GeoJsonWriter(work.survey(), system);
              Map<String, TraceMap> maps = volumes ? request.apply(progress) : Map.of();
              List<Measures> measures =
                  bodies.stream()
                      .map(body -> Sizing.of(body, work.survey(), bin, maps, domain).measures())
                      .toList();
              progress.checkpoint(1, 1);
              writer.write(measures, destination);
              return writer.warnings();
            },
            warnings -> Status.show("Exported " + file + ".", warnings));
  }
}
