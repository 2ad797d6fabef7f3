package org.spectrace.wells.tie.verbs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.wells.model.files.LoadedWell;
import org.spectrace.wells.model.files.WellOptions;
import org.spectrace.wells.tie.ExtractedWavelet;
import org.spectrace.wells.tie.Tie;
import org.spectrace.wells.tie.TieFigure;
import org.spectrace.wells.tie.TieOptions;

/** {@code spectrace tie}. A well that does not tie is a result, and no error. */
@ServiceProvider(service = CommandVerb.class, position = 100)
public final class TieVerb implements CommandVerb {
  private static final Usage.Text SAVE_WAVELET =
      new Usage.Text(
          "save-wavelet", "FILE", "Write the wavelet that the tie gives, for a step's --wavelet.");

  @Override
  public Usage usage() {
    return Usage.of(
            "tie",
            "Match a well's synthetic to the seismic data, and extract the wavelet.",
            "INPUT --well LOGS.las [options]")
        .withInput("INPUT", "A seismic line or cube, or one trace along the well.")
        .withOutput("PANEL.png", "Draw the logs, the synthetic and the traces side by side.")
        .withText(SAVE_WAVELET)
        .withJson()
        .withParameters(TieOptions.ALL)
        .withParameters(WellOptions.ALL)
        .withSeismicOptions();
  }

  @Override
  public void run(Invocation call) {
    Map<String, String> ofWell = call.given(WellOptions.ALL);
    if (!ofWell.containsKey(WellOptions.WELL.name())) {
      throw new InputException("No well was given; name its LAS file with --well.");
    }
    List<Path> inputs = new ArrayList<>(List.of(call.input(0)));
    call.given(WellOptions.FILES).values().forEach(file -> inputs.add(Path.of(file)));
    Optional<Path> panel = call.output();
    Optional<Path> wavelet = call.text(SAVE_WAVELET).map(Path::of);
    checkNames(panel, wavelet);
    Optional<Destination> toPanel = panel.map(file -> destination(file, inputs, call));
    Optional<Destination> toWavelet = wavelet.map(file -> destination(file, inputs, call));
    LoadedWell loaded = LoadedWell.load(ofWell);
    List<String> warnings = new ArrayList<>(loaded.notes());
    Tie tie;
    try (Volume volume = call.open(call.input(0))) {
      Map<String, String> options = call.given(TieOptions.ALL);
      tie = Tie.of(loaded.well(), volume, options, Progress.NONE);
      warnings.addAll(volume.warnings());
    }
    warnings.addAll(tie.warnings());
    if (wavelet.isPresent() && !tie.tied()) {
      warnings.add("The well does not tie, so the saved wavelet should not be trusted.");
    }
    toPanel.ifPresent(file -> Png.write(TieFigure.image(tie), file));
    toWavelet.ifPresent(tie.wavelet()::write);
    call.warn(warnings);
    if (call.json()) {
      call.printJson(json(tie, warnings));
    } else {
      call.print(tie.verdict());
      call.print(tie.details().replace("±", "+/-").replace("°", " degrees"));
      if (tie.tied()) {
        call.print(words(tie.wavelet()));
      }
      panel.ifPresent(file -> call.print(file.toString()));
      wavelet.ifPresent(file -> call.print(file.toString()));
    }
  }

  private static void checkNames(Optional<Path> panel, Optional<Path> wavelet) {
    if (panel.isPresent() && !panel.get().toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException("The panel is written as PNG; give -o a name that ends in .png.");
    }
    if (wavelet.isPresent()
        && (wavelet.get().toString().isBlank()
            || wavelet.map(TieVerb::plain).equals(panel.map(TieVerb::plain)))) {
      throw new InputException(SAVE_WAVELET + " needs a file of its own; give it another name.");
    }
  }

  private static Path plain(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static Destination destination(Path file, List<Path> inputs, Invocation call) {
    return Destination.of(List.of(file), inputs, call.overwrite()).watchingInputs();
  }

  private static String words(ExtractedWavelet wavelet) {
    return String.format(
        Locale.ROOT,
        "The extracted wavelet peaks at %s Hz, and its phase is %+d degrees.",
        Numbers.rounded(wavelet.peakFrequency(), 2),
        Math.round(wavelet.phase()));
  }

  private static Map<String, Object> json(Tie tie, List<String> warnings) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("well", tie.well().name());
    json.put("tied", tie.tied());
    json.put("correlation", JsonNumbers.of(tie.match().correlation()));
    json.put("chance", JsonNumbers.of(tie.chance()));
    json.put("shift", JsonNumbers.of(tie.match().shift()));
    json.put("shiftUncertainty", JsonNumbers.of(tie.uncertainty().shift()));
    json.put("phase", JsonNumbers.of(tie.match().phase()));
    json.put("phaseUncertainty", JsonNumbers.of(tie.uncertainty().phase()));
    json.put("ricker", JsonNumbers.of(tie.ricker()));
    json.put("from", JsonNumbers.of(tie.window().from()));
    json.put("to", JsonNumbers.of(tie.window().to()));
    json.put("waveletPhase", JsonNumbers.of(tie.wavelet().phase()));
    json.put("waveletPeakFrequency", JsonNumbers.of(tie.wavelet().peakFrequency()));
    json.put("warnings", warnings);
    return json;
  }
}
