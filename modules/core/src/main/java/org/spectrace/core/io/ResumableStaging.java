package org.spectrace.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.spectrace.core.model.InputException;
import org.spectrace.core.signal.Kernels;

/**
 * A {@link Staging} that takes checkpoints on a thread of its own, and that may start from an
 * earlier run's.
 */
final class ResumableStaging implements AutoCloseable {
  /**
   * Raise it when the same command gives other bytes, as builds between releases share a version.
   */
  private static final int REVISION = 2;

  private static final String RELEASE =
      System.getProperty("spectrace.version") + " revision " + REVISION;

  private static final long LEAST_PAUSE_MS = 1000;

  /** Checkpoints wait for the disk, and so get at most a tenth of the time. */
  private static final int PAUSE_PER_WAIT = 10;

  /** A shorter run that is interrupted or fails leaves nothing. */
  private static final long WORTH_KEEPING_MS = 10_000;

  /** What a run has done so far. Its partial files must already hold all of that. */
  @SuppressWarnings("ArrayRecordComponent")
  record State(int percent, byte[] bytes) {}

  private final Destination destination;
  private final Staging staging;
  private final String identity;
  private final Optional<byte[]> earlier;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Runnable keep;

  private ResumableStaging(
      Destination destination,
      Staging staging,
      String identity,
      Optional<byte[]> earlier,
      Resumption resumption) {
    this.destination = destination;
    this.staging = staging;
    this.identity = identity;
    this.earlier = earlier;
    keep =
        () ->
            staging.keepIfStopped(
                folder ->
                    resumption
                        .notices()
                        .accept(
                            "The work so far is kept in "
                                + folder
                                + "; run the same command with --resume to go on."));
    earlier.ifPresent(state -> keep.run());
  }

  /**
   * Starts anew, or where the same work was stopped.
   *
   * @param work the chain and the traces, as text
   * @throws InputException if asked to resume a run of other work, or one whose files are damaged
   */
  static ResumableStaging begin(Destination destination, String work, Resumption resumption)
      throws IOException {
    String identity = identityOf(destination, work + "\n" + resumption.settings());
    List<StoppedRun> stopped = StoppedRun.at(destination);
    StoppedRun same =
        stopped.stream()
            .filter(run -> run.checkpoint().identity().equals(identity))
            .findFirst()
            .orElse(null);
    if (same != null && resumption.resume()) {
      if (PartialFolder.partBytes(same.folder()) < same.checkpoint().partBytes()) {
        throw new InputException(
            "The stopped run's files in "
                + same.folder()
                + " are cut short; leave out --resume to start again.");
      }
      Staging adopted = Staging.adopt(destination, same.folder());
      resumption.notices().accept("Resuming at " + same.checkpoint().percent() + "%.");
      return new ResumableStaging(
          destination, adopted, identity, Optional.of(same.checkpoint().state()), resumption);
    }
    if (resumption.resume()
        && stopped.stream().anyMatch(run -> run.checkpoint().release().equals(RELEASE))) {
      throw new InputException(
          "The stopped run to "
              + destination.files().get(0)
              + " had other steps, options, input files or kind of processor; repeat its command, or leave out --resume to start again.");
    }
    Staging staging = Staging.begin(destination);
    if (same != null) {
      resumption
          .notices()
          .accept(
              "The same run was stopped at "
                  + same.checkpoint().percent()
                  + "%; --resume would go on from there.");
    } else if (resumption.resume() && !stopped.isEmpty()) {
      // One output must not mix two readings of a file, or two forms of a header.
      resumption
          .notices()
          .accept(
              "The stopped run was made by another release, so this one starts again at the first trace.");
    } else if (resumption.resume()) {
      resumption
          .notices()
          .accept("There is no stopped run to resume, so this one starts at the first trace.");
    }
    return new ResumableStaging(destination, staging, identity, Optional.empty(), resumption);
  }

  /** Vectors of another width round differently, so the width counts too. */
  private static String identityOf(Destination destination, String work) throws IOException {
    StringBuilder text = new StringBuilder(work);
    text.append('\n').append(RELEASE).append(' ').append(Kernels.lanes());
    for (Path input : destination.inputs()) {
      text.append('\n')
          .append(Files.size(input))
          .append(' ')
          .append(Files.getLastModifiedTime(input));
    }
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(text.toString().getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Staging staging() {
    return staging;
  }

  /** The state of the run that this one goes on from. */
  Optional<byte[]> earlier() {
    return earlier;
  }

  /** Takes checkpoints from now until the commit. The supplier is called on another thread. */
  void watch(Supplier<State> state) {
    PartialFolder folder = staging.hiddenFolder();
    Thread thread = new Thread(() -> takeCheckpoints(folder, state), "spectrace-checkpoints");
    thread.setDaemon(true);
    thread.start();
  }

  private void takeCheckpoints(PartialFolder folder, Supplier<State> states) {
    long started = System.nanoTime();
    long pause = LEAST_PAUSE_MS;
    try {
      while (!ended.await(pause, TimeUnit.MILLISECONDS)) {
        long before = System.nanoTime();
        takeCheckpoint(folder, states.get(), millisSince(started) >= WORTH_KEEPING_MS);
        pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_WAIT * millisSince(before));
      }
    } catch (UncheckedIOException | InterruptedException e) {
      // The run has no state to give, and goes on without checkpoints.
    }
  }

  /**
   * The state is older than the forcing, so it claims nothing that a power cut could take back. The
   * commit waits for this, as Windows cannot rename a file that is open here.
   */
  private synchronized void takeCheckpoint(
      PartialFolder folder, State state, boolean worthKeeping) {
    if (ended.getCount() == 0) {
      return;
    }
    try {
      long bytes = folder.forceParts();
      new Checkpoint(
              destination.firstName(), RELEASE, identity, state.percent(), bytes, state.bytes())
          .writeIn(folder);
      if (worthKeeping) {
        keep.run();
      }
    } catch (IOException | UncheckedIOException e) {
      // The last checkpoint still holds, and the run itself reports a disk that fails.
    }
  }

  private static long millisSince(long nanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
  }

  /** Gives the files their names, and removes what other runs to them had left. */
  void commit() throws IOException {
    stopWatching();
    staging.commit();
    StoppedRun.at(destination).forEach(run -> PartialFolder.removeAbandoned(run.folder()));
  }

  private synchronized void stopWatching() {
    ended.countDown();
  }

  @Override
  public void close() {
    stopWatching();
    staging.close();
  }
}
