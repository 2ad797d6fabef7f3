package org.spectrace.desktop.workbench.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Arrangement;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.PartOfWork;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

/** Writes a study's outputs for the whole volume, or along its arbitrary line. */
public final class Exporter {
  private static final Map<Job, DataSet> RUNNING = new HashMap<>();

  private final Study study;
  private final Job job;
  private final Arrangement arrangement;

  private Exporter(Study study) {
    this.study = study;
    arrangement = new Arrangement(study.view().slice().path(), study.view().slice().flattening());
    job = new Job("Exporting " + study.title());
  }

  public static void export(Study study) {
    Exporter exporter = new Exporter(study);
    Volume volume = study.data().volume();
    Function<Progress, ShownChains> onScreen = study.shown();
    exporter.job.run(
        progress -> {
          ShownChains shown = onScreen.apply(progress);
          return shown.planned(chain -> Analysis.plan(volume, chain, shown.steps()));
        },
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

  /** The analyses are those of {@link ShownChains#planned}. */
  private void chooseTarget(Map<String, Analysis> analyses) {
    Analysis analysis = analyses.values().iterator().next();
    int outputs = analyses.values().stream().mapToInt(each -> each.outputs().size()).sum();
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
      check(analyses, needsExtension ? Path.of(chosen + ".sgy") : chosen);
    }
  }

  /** Finds the files that would be replaced. */
  private void check(Map<String, Analysis> analyses, Path target) {
    job.run(
        progress ->
            plan(analyses, target, true).stream()
                .flatMap(export -> export.files().stream())
                .filter(Files::exists)
                .toList(),
        existing -> {
          if (existing.isEmpty() || Dialogs.confirm(question(existing, target), "Replace")) {
            write(analyses, target, !existing.isEmpty());
          }
        });
  }

  private void write(Map<String, Analysis> analyses, Path target, boolean overwrite) {
    RUNNING.put(job, study.data());
    job.run(
        progress -> {
          List<Export> exports = plan(analyses, target, overwrite);
          for (int i = 0; i < exports.size(); i++) {
            exports.get(i).run(Execution.allCores(new PartOfWork(progress, i, exports.size())));
          }
          String warnings =
              analyses.values().stream()
                  .flatMap(Exporter::warningsOf)
                  .distinct()
                  .collect(Collectors.joining(" "));
          return ("Exported " + target + ". " + warnings).strip();
        },
        this::finish,
        sentence ->
            finish(
                analyses.size() == 1
                    ? "The export stopped, and changed no file."
                    : "The export stopped. The values that it had finished are written whole."));
  }

  private static Stream<String> warningsOf(Analysis analysis) {
    return Stream.concat(analysis.volume().warnings().stream(), analysis.warnings().stream())
        .map(FieldTitles.ofReader(analysis.volume())::in)
        .map(FieldTitles.of(analysis.chain(), Steps.installed())::in);
  }

  private void finish(String status) {
    RUNNING.remove(job);
    Status.show(status);
  }

  /** Each of several analyses gets a file or a folder of its own in the target. */
  private List<Export> plan(Map<String, Analysis> analyses, Path target, boolean overwrite) {
    List<Export> exports = new ArrayList<>();
    analyses.forEach(
        (label, analysis) -> {
          String name = analysis.outputs().size() == 1 ? label + ".sgy" : label;
          Path own = analyses.size() == 1 ? target : target.resolve(name);
          exports.add(
              Export.plan(
                      analysis,
                      arrangement.of(Request.all(analysis.volume()), analysis.volume().geometry()),
                      own,
                      overwrite)
                  .arranged(arrangement));
        });
    return exports;
  }

  private static String question(List<Path> existing, Path target) {
    return existing.size() == 1
        ? existing.get(0) + " already exists. Replace it?"
        : existing.size() + " of the files already exist in " + target + ". Replace them?";
  }
}
