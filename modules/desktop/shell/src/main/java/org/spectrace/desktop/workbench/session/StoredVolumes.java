package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.desktop.model.Rereading;

/** Opens stored data, and reads its parts. Its methods read files. */
final class StoredVolumes {
  /** A volume, what it was opened with, and what modules keep with it. */
  record Loaded(Volume volume, Map<String, String> overrides, PartReading parts) {}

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
      return withParts(example(source.name()), source.overrides(), data);
    }
    if (!source.fromRelease1() || !Release1Reading.existsFor(file)) {
      return withParts(Volumes.open(file, source.overrides(), progress), source.overrides(), data);
    }
    Map<String, String> asThen = Release1Reading.addedTo(source.overrides());
    Volume now;
    try {
      now = Volumes.open(file, source.overrides(), progress);
    } catch (InputException refusedToday) {
      return withParts(Volumes.open(file, asThen, progress), asThen, data);
    }
    if (data.parts().isEmpty()) {
      return withParts(now, source.overrides(), data);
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
    return alike ? withParts(now, source.overrides(), data) : withParts(then, asThen, data);
  }

  /** Whether closed data is, or under an older reading may be, what has just been opened. */
  static boolean mayHavePartsFor(Stored.Source closed, Stored.Source opened) {
    return closed.fromRelease1() ? closed.isSameFileAs(opened) : closed.isSameDataAs(opened);
  }

  /** The parts of closed data on its file, which is open again; none if the file has changed. */
  static Optional<PartReading> partsOn(
      Volume volume, Map<String, String> overrides, Stored.Data closed, Progress progress) {
    Stored.Source source = closed.source();
    Path file = source.file().filter(Release1Reading::existsFor).orElse(null);
    boolean oldReading = source.fromRelease1() || Release1Reading.isIn(source.overrides());
    if (file == null || oldReading == Release1Reading.isIn(overrides)) {
      return isSurveyOf(volume, closed) ? Optional.of(read(closed, volume)) : Optional.empty();
    }
    try (Volume then =
        Volumes.open(
            file,
            oldReading ? Release1Reading.addedTo(source.overrides()) : source.overrides(),
            progress)) {
      return isSurveyOf(then, closed)
          ? Optional.of(read(closed, then))
              .filter(parts -> parts.unread().isEmpty())
              .map(parts -> parts.carried(new Rereading(then, volume, true)))
          : Optional.empty();
    }
  }

  private static Loaded withParts(Volume volume, Map<String, String> overrides, Stored.Data data) {
    try {
      if (!data.parts().isEmpty() && !isSurveyOf(volume, data)) {
        throw new InputException(
            volume.name()
                + " does not have the traces that the workspace's horizons and other work were made on.");
      }
      return new Loaded(volume, overrides, read(data, volume));
    } catch (InputException | OutOfMemoryError e) {
      volume.close();
      throw e;
    }
  }

  private static boolean isSurveyOf(Volume volume, Stored.Data data) {
    return Snapshots.surveyOf(volume.geometry()) == data.source().survey();
  }

  private static PartReading read(Stored.Data data, Volume volume) {
    return PartReading.of(data.parts(), volume, data.state());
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
