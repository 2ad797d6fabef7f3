package org.spectrace.desktop.workbench.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import org.openide.awt.StatusDisplayer;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** Writes a study's outputs for the whole volume. */
public final class Exporter {
  private static final Map<Job, DataSet> RUNNING = new HashMap<>();

  private final Study study;
  private final Job job;

  private Exporter(Study study) {
    this.study = study;
    job = new Job("Exporting " + study.title());
  }

  public static void export(Study study) {
    Exporter exporter = new Exporter(study);
    Volume volume = study.data().volume();
    Chain chain = study.editor().runnable(study.chain());
    exporter.job.run(
        progress ->
            FieldTitles.of(chain, Steps.installed()).during(() -> Analysis.plan(volume, chain)),
        exporter::chooseTarget);
  }

  /** Cancels the exports of some data if the user agrees, and says whether none is left. */
  public static boolean stopExports(Predicate<DataSet> which) {
    List<Job> jobs =
        RUNNING.entrySet().stream()
            .filter(entry -> which.test(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (jobs.isEmpty() || Dialogs.confirm("An export is still running. Stop it?", "Stop Export")) {
      jobs.forEach(Job::abandon);
      return true;
    }
    return false;
  }

  private void chooseTarget(Analysis analysis) {
    int outputs = analysis.outputs().size();
    String stem = analysis.volume().name().replaceFirst("\\.\\w+$", "");
    JFileChooser chooser =
        Choosers.create(
            outputs == 1 ? "Export SEG-Y" : "Export " + outputs + " SEG-Y Files to a Folder");
    if (outputs == 1) {
      Choosers.offerSeismicFormats(chooser);
      chooser.setSelectedFile(new File(stem + "-" + analysis.outputs().get(0).name() + ".sgy"));
    } else {
      chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    }
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    if (Choosers.approved(chooser, "Export")) {
      Path chosen = chooser.getSelectedFile().toPath();
      boolean needsExtension = outputs == 1 && Volumes.formatNamedBy(chosen).isEmpty();
      check(analysis, needsExtension ? Path.of(chosen + ".sgy") : chosen);
    }
  }

  /** Finds the files that would be replaced. */
  private void check(Analysis analysis, Path target) {
    job.run(
        progress -> plan(analysis, target, true).files().stream().filter(Files::exists).toList(),
        existing -> {
          if (existing.isEmpty() || Dialogs.confirm(question(existing, target), "Replace")) {
            write(analysis, target, !existing.isEmpty());
          }
        });
  }

  private void write(Analysis analysis, Path target, boolean overwrite) {
    RUNNING.put(job, study.data());
    job.run(
        progress -> {
          plan(analysis, target, overwrite).run(Execution.allCores(progress));
          String warnings =
              Stream.concat(analysis.volume().warnings().stream(), analysis.warnings().stream())
                  .distinct()
                  .map(FieldTitles.ofReader(analysis.volume())::in)
                  .map(FieldTitles.of(analysis.chain(), Steps.installed())::in)
                  .collect(Collectors.joining(" "));
          return ("Exported " + target + ". " + warnings).strip();
        },
        this::finish,
        sentence -> finish("The export stopped, and changed no file."));
  }

  private void finish(String status) {
    RUNNING.remove(job);
    StatusDisplayer.getDefault()
        .setStatusText(status, StatusDisplayer.IMPORTANCE_ANNOTATION)
        .clear(30_000);
  }

  private static Export plan(Analysis analysis, Path target, boolean overwrite) {
    return Export.plan(analysis, Request.all(analysis.volume()), target, overwrite);
  }

  private static String question(List<Path> existing, Path target) {
    return existing.size() == 1
        ? existing.get(0) + " already exists. Replace it?"
        : existing.size() + " of the files already exist in " + target + ". Replace them?";
  }
}
