package org.spectrace.desktop.workbench.files;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.io.Recipe;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.FileImporter;
import org.spectrace.desktop.model.Rereading;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.export.Exporter;
import org.spectrace.desktop.workbench.session.Release1Reading;
import org.spectrace.desktop.workbench.session.Session;
import org.spectrace.desktop.workbench.summary.Summary;

/** Reads files and builds examples off the event thread, then adds them to the workspace. */
public final class Opener {
  private record Opened(Volume volume, String origin, Optional<Viewport.Spot> pick) {}

  private Opener() {}

  /**
   * Opens files one after another, so that a horizon or a recipe goes to the data before it.
   * Seismic data opens at once, or in the open dialog if an override might mend its refusal.
   */
  static void openAll(List<Path> files) {
    if (files.isEmpty()) {
      return;
    }
    Path file = files.get(0);
    Runnable next = () -> openAll(files.subList(1, files.size()));
    Optional<Study> study = StudyAction.study();
    if (Session.isWorkspace(file)) {
      Session.get().open(file, next);
    } else if (file.toString().endsWith("." + Recipe.EXTENSION) && study.isPresent()) {
      OpenRecipeAction.apply(file, study.get());
      next.run();
    } else {
      unlessImported(file, next, () -> open(file, Chain.EMPTY, next));
    }
  }

  private static void unlessImported(Path file, Runnable afterImport, Runnable otherwise) {
    new Job("Opening " + file.getFileName())
        .run(
            progress ->
                Lookup.getDefault().lookupAll(FileImporter.class).stream()
                    .filter(importer -> importer.accepts(file))
                    .findFirst(),
            importer -> {
              if (importer.isPresent()) {
                importFile(importer.get(), file);
                afterImport.run();
              } else {
                otherwise.run();
              }
            });
  }

  private static void importFile(FileImporter importer, Path file) {
    StudyAction.study()
        .ifPresentOrElse(
            study -> importer.importInto(study, file),
            () ->
                Dialogs.showFailure(
                    new InputException(
                        file.getFileName()
                            + " is "
                            + importer.content()
                            + "; open the seismic data that it belongs to first.")));
  }

  private static void addFile(Volume volume, Path file, Map<String, String> overrides) {
    Workspace.getDefault()
        .open(volume, Summary.size(file.toFile().length()), overrides)
        .addStudy(Chain.EMPTY)
        .activate();
  }

  /** Opens a recent file as it was opened before. */
  static void openAgain(Path file, Map<String, String> overrides) {
    if (overrides.isEmpty()) {
      openAll(List.of(file));
      return;
    }
    new Job("Opening " + file.getFileName())
        .run(
            progress -> Volumes.open(file, overrides, progress),
            volume -> addFile(volume, file, overrides),
            sentence -> {},
            Volume::close);
  }

  static void open(Path file, Chain chain, Runnable then) {
    new Job("Opening " + file.getFileName(), failure -> refused(file, failure))
        .run(
            progress -> {
              Volume volume = Volumes.open(file, Map.of(), progress);
              return opened(volume, Summary.size(file.toFile().length()), chain);
            },
            opened -> {
              add(opened, chain);
              then.run();
            },
            sentence -> then.run(),
            opened -> opened.volume().close());
  }

  /** Opens one chosen file: seismic data by way of the open dialog. */
  static void choose(Path file) {
    if (Session.isWorkspace(file)) {
      openAll(List.of(file));
    } else {
      unlessImported(file, () -> {}, () -> Dialogs.attempt(() -> review(file)));
    }
  }

  private static void review(Path file) {
    new OpenDialog(file, Map.of(), (volume, overrides) -> addFile(volume, file, overrides)).show();
  }

  /** Shows the open dialog for data that is open, and keeps its analyses. */
  public static void reopen(DataSet data) {
    Dialogs.attempt(
        () -> {
          Path file =
              data.volume()
                  .file()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "An example has no file to reopen; use File > Open for your own data."));
          new OpenDialog(
                  file,
                  data.overrides(),
                  (volume, overrides) -> {
                    if (Exporter.stopExports(data::equals)) {
                      boolean corrected =
                          Release1Reading.isIn(data.overrides()) != Release1Reading.isIn(overrides);
                      data.workspace()
                          .replace(
                              data, new Rereading(data.volume(), volume, corrected), overrides);
                    } else {
                      volume.close();
                    }
                  })
              .show();
        });
  }

  /** A reader's refusal names the option that would get round it, if there is one. */
  private static void refused(Path file, Throwable failure) {
    String sentence = Dialogs.sentenceFor(failure).replace(file.toString(), "");
    boolean mendable =
        failure instanceof InputException
            && Volumes.formats().stream()
                .flatMap(format -> format.options().stream())
                .anyMatch(option -> sentence.contains(option.toString()));
    if (mendable) {
      review(file);
    } else {
      Dialogs.showFailure(failure);
    }
  }

  static void open(SyntheticModel model) {
    Chain chain = model.exampleChain();
    Declaration declaration = model.declaration();
    new Job("Building " + declaration.title())
        .run(
            progress ->
                opened(
                    model.build(Values.of(declaration.parameters(), model.exampleOptions())),
                    "synthetic",
                    chain),
            opened -> add(opened, chain));
  }

  private static Opened opened(Volume volume, String origin, Chain chain) {
    return new Opened(
        volume, origin, chain.calls().isEmpty() ? Optional.empty() : strongestEvent(volume));
  }

  /** The strongest sample of the middle trace: a fair place to show a first spectrum. */
  private static Optional<Viewport.Spot> strongestEvent(Volume volume) {
    Slice slice = Slice.middleOf(volume.geometry());
    int column = slice.columns() / 2;
    if (slice.trace(column) == Geometry.NO_TRACE) {
      return Optional.empty();
    }
    float[] trace = volume.trace(slice.trace(column));
    return IntStream.range(0, trace.length)
        .boxed()
        .max(Comparator.comparingDouble(sample -> Math.abs(trace[sample])))
        .map(sample -> new Viewport.Spot(column, sample));
  }

  private static void add(Opened opened, Chain chain) {
    DataSet data = Workspace.getDefault().open(opened.volume(), opened.origin(), Map.of());
    opened.pick().ifPresent(data.viewports().inline()::pick);
    data.addStudy(chain).activate();
  }
}
