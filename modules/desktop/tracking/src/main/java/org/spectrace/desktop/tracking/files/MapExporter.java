package org.spectrace.desktop.tracking.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.GisWriter;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.CoordinateSystemDialog;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ShownMaps;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** Writes a horizon, or a study's chain along the map in sight, in any installed format. */
final class MapExporter {
  private final DataSet data;
  private final Volume volume;
  private final Job job;

  private MapExporter(DataSet data, String title) {
    this.data = data;
    volume = data.volume();
    job = new Job(title);
  }

  static void exportHorizon(Study study) {
    Volume volume = study.data().volume();
    List<Horizon> all = Horizons.of(study.data()).all();
    if (all.isEmpty()) {
      throw new InputException(
          volume.name() + " has no horizon yet; import or track one from the Horizon menu.");
    }
    JComboBox<String> which =
        new JComboBox<>(
            all.stream().map(each -> Controls.plain(each.name())).toArray(String[]::new));
    which.setName("exported horizon");
    which.setSelectedIndex(study.view().horizon().map(all::indexOf).orElse(all.size() - 1));
    JFileChooser chooser =
        chooser("Export Horizon", all.get(which.getSelectedIndex()).name(), writersFor(volume));
    if (all.size() > 1) {
      which.addActionListener(event -> suggest(chooser, all.get(which.getSelectedIndex()).name()));
      Choosers.addOption(chooser, "Horizon", which);
    }
    chosenIn(chooser)
        .ifPresent(
            target -> {
              Horizon horizon = all.get(which.getSelectedIndex());
              new MapExporter(study.data(), "Exporting " + horizon.name())
                  .export(
                      target,
                      List.of(),
                      volume.file().stream().toList(),
                      progress -> HorizonMap.of(horizon));
            });
  }

  static void exportMap(Study study) {
    Surface surface =
        study
            .view()
            .surface()
            .orElseThrow(
                () ->
                    new InputException(
                        "This tab shows a section; turn it to a horizon or a time slice, then export the map."));
    Volume volume = study.data().volume();
    Function<Progress, ShownChains> shown = study.shown();
    MapExporter exporter = new MapExporter(study.data(), "Exporting " + study.titleInView());
    String stem =
        study
            .view()
            .horizon()
            .map(Horizon::name)
            .orElse("slice-" + Numbers.brief(study.view().time()));
    exporter.job.run(
        progress -> new ShownMaps(volume, surface, shown.apply(progress)),
        maps -> {
          List<Output> outputs = maps.outputs();
          String name = stem + "-" + (outputs.size() == 1 ? outputs.get(0).name() : "map");
          JFileChooser chooser = chooser("Export Map", name, writersFor(volume));
          ShownColours colours = new ShownColours(study, chooser);
          chosenIn(chooser)
              .ifPresent(
                  target ->
                      Dialogs.attempt(
                          () ->
                              colours
                                  .wantedIn(target)
                                  .ifPresentOrElse(
                                      picture ->
                                          exporter.exportColours(
                                              target, picture, maps.inputFiles()),
                                      () ->
                                          exporter.export(
                                              target, outputs, maps.inputFiles(), maps::compute))));
        });
  }

  /** Writes the files, and gives what the user should know. */
  private interface Writing {
    List<String> write(Destination files, Optional<CoordinateSystem> system, Progress progress);
  }

  private void export(
      Path target,
      List<Output> outputs,
      List<Path> inputs,
      Function<Progress, HorizonMap> computed) {
    confirm(
        target,
        outputs,
        inputs,
        (files, system, progress) ->
            MapExport.run(
                    volume,
                    system,
                    files,
                    () -> {
                      HorizonMap made = computed.apply(progress);
                      progress.checkpoint(1, 1);
                      return made;
                    })
                .warnings());
  }

  private void exportColours(Path target, SectionFigure picture, List<Path> inputs) {
    confirm(
        target,
        List.of(),
        inputs,
        (files, system, progress) -> {
          GisFiles.writeColours(
              volume.geometry(), picture.colourOfTrace(volume.geometry()), system, files);
          return List.of();
        });
  }

  /** Asks before a file is replaced, and for the coordinate system of a format that holds one. */
  private void confirm(Path target, List<Output> outputs, List<Path> inputs, Writing writing) {
    Supplier<List<Path>> files = () -> HorizonFiles.filesFor(target, volume.geometry(), outputs);
    job.run(
        progress ->
            Destination.of(files.get(), inputs, true).files().stream()
                .filter(Files::exists)
                .toList(),
        existing -> {
          if (!existing.isEmpty() && !Dialogs.confirm(question(existing), "Replace")) {
            return;
          }
          Supplier<Destination> destination =
              () -> Destination.of(files.get(), inputs, !existing.isEmpty());
          if (GisFiles.writerNamedBy(target).isPresent()) {
            CoordinateSystemDialog.ask(data, system -> write(destination, system, writing));
          } else {
            write(destination, Optional.empty(), writing);
          }
        });
  }

  private void write(
      Supplier<Destination> destination, Optional<CoordinateSystem> system, Writing writing) {
    job.run(
        progress -> {
          Destination files = destination.get();
          Path first = files.files().get(0);
          List<String> warnings = new ArrayList<>(GisFiles.check(first, volume.geometry(), system));
          warnings.replaceAll(FieldTitles.of(List.of(CoordinateSystem.OPTION))::in);
          warnings.addAll(writing.write(files, system, progress));
          int others = files.files().size() - 1;
          return "Exported "
              + first
              + (others == 0 ? ". " : " and " + others + " more beside it. ")
              + String.join(" ", warnings);
        },
        outcome -> Status.show(outcome, List.of()),
        sentence -> Status.show("The export stopped.", List.of()));
  }

  private static String question(List<Path> existing) {
    return existing.size() == 1
        ? existing.get(0) + " already exists. Replace it?"
        : existing.get(0) + " and " + (existing.size() - 1) + " more already exist. Replace them?";
  }

  private static JFileChooser chooser(String title, String name, List<HorizonWriter> writers) {
    JFileChooser chooser = Choosers.create(title);
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    chooser.setAcceptAllFileFilterUsed(false);
    for (HorizonWriter writer : writers) {
      chooser.addChoosableFileFilter(
          new FileNameExtensionFilter(
              writer.title() + " (." + writer.extension() + ")",
              writer.extensions().toArray(String[]::new)));
    }
    suggest(chooser, name);
    return chooser;
  }

  /**
   * A format for a GIS stays on a cube without coordinates, so that choosing it says what is
   * missing.
   */
  private static List<HorizonWriter> writersFor(Volume volume) {
    return HorizonFiles.writers().stream()
        .filter(
            writer ->
                writer instanceof GisWriter
                    ? volume.geometry() instanceof CubeGeometry
                    : suits(writer, volume))
        .toList();
  }

  private static boolean suits(HorizonWriter writer, Volume volume) {
    try {
      writer.check(volume.geometry());
      return true;
    } catch (InputException unsuited) {
      return false;
    }
  }

  /** Without an extension, so that the chosen file type decides. */
  private static void suggest(JFileChooser chooser, String name) {
    chooser.setSelectedFile(new File(name.replaceAll("[^\\p{L}\\p{N}_.-]+", "-")));
  }

  private static Optional<Path> chosenIn(JFileChooser chooser) {
    if (!Choosers.approved(chooser, "Export")) {
      return Optional.empty();
    }
    Path file = chooser.getSelectedFile().toPath();
    return Optional.of(
        HorizonFiles.writerNamedBy(file).isEmpty()
                && chooser.getFileFilter() instanceof FileNameExtensionFilter type
            ? Path.of(file + "." + type.getExtensions()[0])
            : file);
  }
}
