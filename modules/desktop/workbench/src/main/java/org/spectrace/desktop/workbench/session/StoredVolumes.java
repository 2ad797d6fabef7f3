package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.desktop.workbench.model.Release1Reading;

/** Opens stored data, and puts its horizons on it. Its methods read files. */
final class StoredVolumes {
  /** A volume, what it was opened with, and the horizons on it. */
  record Loaded(Volume volume, Map<String, String> overrides, List<Horizon> horizons) {}

  private StoredVolumes() {}

  /**
   * Data of release 1.0.0 keeps its old reading if today's would move its horizons off their
   * events.
   *
   * @throws InputException if the data cannot be opened, or is not what the horizons were picked on
   */
  static Loaded load(Stored.Data data, Stored.Source source, Progress progress) {
    Path file = source.file().orElse(null);
    if (file == null) {
      return withHorizons(example(source.name()), source.overrides(), data);
    }
    if (!source.fromRelease1() || !Release1Reading.existsFor(file)) {
      return withHorizons(
          Volumes.open(file, source.overrides(), progress), source.overrides(), data);
    }
    Map<String, String> asThen = Release1Reading.addedTo(source.overrides());
    Volume now;
    try {
      now = Volumes.open(file, source.overrides(), progress);
    } catch (InputException refusedToday) {
      return withHorizons(Volumes.open(file, asThen, progress), asThen, data);
    }
    if (data.horizons().isEmpty()) {
      return new Loaded(now, source.overrides(), List.of());
    }
    Volume then;
    try {
      then = Volumes.open(file, asThen, progress);
    } catch (RuntimeException e) {
      now.close();
      throw e;
    }
    boolean alike =
        now.sampling().equals(then.sampling())
            && Snapshots.surveyOf(now.geometry()) == source.survey();
    (alike ? then : now).close();
    return alike ? withHorizons(now, source.overrides(), data) : withHorizons(then, asThen, data);
  }

  /** Whether closed data is, or under an older reading may be, what has just been opened. */
  static boolean mayHaveHorizonsFor(Stored.Source closed, Stored.Source opened) {
    return closed.fromRelease1() ? closed.isSameFileAs(opened) : closed.isSameDataAs(opened);
  }

  /** The horizons of closed data on its file, which is open again; none if the file has changed. */
  static List<Horizon> horizonsOn(
      Volume volume, Map<String, String> overrides, Stored.Data closed, Progress progress) {
    Stored.Source source = closed.source();
    Path file = source.file().filter(Release1Reading::existsFor).orElse(null);
    boolean oldReading = source.fromRelease1() || Release1Reading.isIn(source.overrides());
    if (file == null || oldReading == Release1Reading.isIn(overrides)) {
      return isSurveyOf(volume, closed) ? unpack(closed, volume) : List.of();
    }
    try (Volume then =
        Volumes.open(
            file,
            oldReading ? Release1Reading.addedTo(source.overrides()) : source.overrides(),
            progress)) {
      return isSurveyOf(then, closed)
          ? unpack(closed, then).stream()
              .map(horizon -> Release1Reading.carried(horizon, then.sampling(), volume))
              .toList()
          : List.of();
    }
  }

  private static Loaded withHorizons(
      Volume volume, Map<String, String> overrides, Stored.Data data) {
    try {
      if (!data.horizons().isEmpty() && !isSurveyOf(volume, data)) {
        throw new InputException(
            volume.name()
                + " does not have the traces that the workspace's horizons were picked on.");
      }
      return new Loaded(volume, overrides, unpack(data, volume));
    } catch (InputException | OutOfMemoryError e) {
      volume.close();
      throw e;
    }
  }

  private static boolean isSurveyOf(Volume volume, Stored.Data data) {
    return Snapshots.surveyOf(volume.geometry()) == data.source().survey();
  }

  private static List<Horizon> unpack(Stored.Data data, Volume volume) {
    return data.horizons().stream()
        .map(picks -> PackedPicks.unpack(picks, volume.geometry()))
        .toList();
  }

  private static Volume example(String name) {
    for (StepCall call : Chain.parse(name).calls()) {
      for (SyntheticModel model : Lookup.getDefault().lookupAll(SyntheticModel.class)) {
        if (model.declaration().id().equals(call.id())) {
          return model.build(Values.of(model.declaration().parameters(), call.options()));
        }
      }
    }
    throw new InputException(
        "The example " + name + " is not installed; enable its module under Tools > Plugins.");
  }
}
