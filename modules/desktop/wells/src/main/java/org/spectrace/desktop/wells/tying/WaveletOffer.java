package org.spectrace.desktop.wells.tying;

import java.nio.file.Path;
import java.util.List;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Destination;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.wavelet.WaveletSource;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.wells.tie.Tie;

/** Gives a tie's wavelet to the steps that read one from a file. */
final class WaveletOffer {
  private WaveletOffer() {}

  static List<Step> takers() {
    return Steps.installed().all().stream()
        .filter(step -> step.parameters().contains(WaveletSource.FILE))
        .toList();
  }

  /** A name for a file. */
  static String stem(Tie tie) {
    return tie.well().name().replaceAll("[^A-Za-z0-9_-]+", "-");
  }

  /**
   * Writes the wavelet to the user directory, off the event thread. The name follows the content,
   * so a later tie never changes an earlier analysis.
   */
  static Path store(Tie tie) {
    String name = stem(tie) + "-" + Integer.toHexString(tie.wavelet().asText().hashCode()) + ".csv";
    Path file =
        Path.of(System.getProperty("spectrace.userdir", "."), "wavelets", name).toAbsolutePath();
    tie.wavelet().write(Destination.of(List.of(file), List.of(), true));
    return file;
  }

  /** Sets the wavelet in the tab that has the step, the front one first, or else in a new tab. */
  static void give(Path wavelet, Step step, DataSet data) {
    Study front = data.frontStudy();
    Study study =
        has(front, step)
            ? front
            : data.studies().stream()
                .filter(other -> has(other, step))
                .findFirst()
                .orElseGet(() -> newStudy(front, step));
    Chain chain = study.chain();
    int position = ChainEditor.ids(chain).indexOf(step.id());
    study.setChain(
        ChainEditor.replacing(
            chain,
            position,
            chain
                .calls()
                .get(position)
                .without(WaveletSource.RICKER.name())
                .without(WaveletSource.TIMES.name())
                .with(WaveletSource.FILE.name(), wavelet.toString())));
    study.activate();
  }

  private static boolean has(Study study, Step step) {
    return ChainEditor.ids(study.chain()).contains(step.id());
  }

  private static Study newStudy(Study front, Step step) {
    Study study =
        front.data().addStudy(front.editor().with(Chain.EMPTY, step), front.view().asSettings());
    if (step instanceof MapAttribute && study.view().horizon().isEmpty()) {
      study.view().usualHorizon().ifPresent(study.view()::show);
    }
    return study;
  }
}
