package org.spectrace.desktop.workbench.summary;

import java.util.List;
import java.util.stream.Collectors;
import org.spectrace.core.engine.StepCall;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.Study;

/** Names studies so that no two tabs read the same. */
public final class StudyNames {
  private StudyNames() {}

  /** A title that others share gets its transform if that tells them apart, or else a number. */
  public static String of(Study study) {
    String title = study.titleInView();
    List<Study> alike =
        study.data().workspace().dataSets().stream()
            .filter(data -> data.volume().name().equals(study.data().volume().name()))
            .flatMap(data -> data.studies().stream())
            .filter(other -> other.titleInView().equals(title))
            .toList();
    if (alike.size() < 2) {
      return title;
    }
    String front = frontOf(study);
    boolean telling = alike.stream().filter(other -> frontOf(other).equals(front)).count() == 1;
    if (telling) {
      return front.isEmpty() ? title : title + " (" + front + ")";
    }
    return alike.indexOf(study) < 1
            && alike.stream().noneMatch(other -> frontOf(other).isEmpty() && !front.isEmpty())
        ? title
        : title + " (" + (alike.indexOf(study) + 1) + ")";
  }

  /** The steps that come before what the title names. */
  private static String frontOf(Study study) {
    ChainEditor editor = study.editor();
    List<StepCall> subject = editor.subject(study.chain());
    return editor.runnable(study.chain()).calls().stream()
        .filter(call -> !subject.contains(call))
        .map(StepCall::id)
        .collect(Collectors.joining(" "));
  }
}
