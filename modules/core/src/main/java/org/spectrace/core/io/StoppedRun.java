package org.spectrace.core.io;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The hidden folder of a run that was stopped after a checkpoint. */
record StoppedRun(Path folder, Checkpoint checkpoint) {
  /** Those that were writing to a destination, the furthest first. */
  static List<StoppedRun> at(Destination destination) {
    String target = destination.firstName();
    return PartialFolder.abandonedIn(destination.folder()).stream()
        .flatMap(
            folder -> Checkpoint.in(folder).map(found -> new StoppedRun(folder, found)).stream())
        .filter(run -> run.checkpoint.target().equals(target))
        .sorted(Comparator.comparingInt(run -> -run.checkpoint.percent()))
        .toList();
  }
}
