package org.spectrace.desktop.tracking.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ShownMaps;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** Writes a horizon, or a study's chain along the map in sight, as CSV or ZMAP+. */
final class MapExporter {
  private final Volume volume;
  private final Job job;

  private MapExporter(Volume volume, String title) {
    this.volume = volume;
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
        chooser("Export Horizon", all.get(which.getSelectedIndex()).name(), volume);
    if (all.size() > 1) {
      which.addActionListener(event -> suggest(chooser, all.get(which.getSelectedIndex()).name()));
      Choosers.addOption(chooser, "Horizon", which);
    }
    chosenIn(chooser)
        .ifPresent(
            target -> {
              Horizon horizon = all.get(which.getSelectedIndex());
              new MapExporter(volume, "Exporting " + horizon.name())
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
    MapExporter exporter = new MapExporter(volume, "Exporting " + study.titleInView());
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
          chosenIn(chooser("Export Map", name, volume))
              .ifPresent(
                  target -> exporter.export(target, outputs, maps.inputFiles(), maps::compute));
        });
  }

  private void export(
      Path target, List<Output> outputs, List<Path> inputs, Function<Progress, HorizonMap> map) {
    Supplier<List<Path>> files = () -> HorizonFiles.filesFor(target, volume.geometry(), outputs);
    job.run(
        progress ->
            Destination.of(files.get(), inputs, true).files().stream()
                .filter(Files::exists)
                .toList(),
        existing -> {
          if (existing.isEmpty() || Dialogs.confirm(question(existing), "Replace")) {
            write(() -> Destination.of(files.get(), inputs, !existing.isEmpty()), map);
          }
        });
  }

  private void write(Supplier<Destination> destination, Function<Progress, HorizonMap> computed) {
    job.run(
        progress -> {
          Destination files = destination.get();
          HorizonMap map =
              MapExport.run(
                  volume,
                  files,
                  () -> {
                    HorizonMap made = computed.apply(progress);
                    progress.checkpoint(1, 1);
                    return made;
                  });
          int others = files.files().size() - 1;
          return ("Exported "
              + files.files().get(0)
              + (others == 0 ? ". " : " and " + others + " more beside it. ")
              + String.join(" ", map.warnings()));
        },
        outcome -> Status.show(outcome, List.of()),
        sentence -> Status.show("The export stopped.", List.of()));
  }

  private static String question(List<Path> existing) {
    return existing.size() == 1
        ? existing.get(0) + " already exists. Replace it?"
        : existing.get(0) + " and " + (existing.size() - 1) + " more already exist. Replace them?";
  }

  private static JFileChooser chooser(String title, String name, Volume volume) {
    JFileChooser chooser = Choosers.create(title);
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    chooser.setAcceptAllFileFilterUsed(false);
    for (HorizonWriter writer : HorizonFiles.writers()) {
      if (suits(writer, volume)) {
        chooser.addChoosableFileFilter(
            new FileNameExtensionFilter(
                writer.title() + " (." + writer.extension() + ")", writer.extension()));
      }
    }
    suggest(chooser, name);
    return chooser;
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
