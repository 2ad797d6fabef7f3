package org.spectrace.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;

/**
 * Makes files appear whole and together, or not at all:
 *
 * <pre>{@code
 * try (Staging staging = Staging.begin(destination)) {
 *   Files.writeString(staging.path(0), text);
 *   staging.commit();
 * }
 * }</pre>
 *
 * <p>They are written in a hidden folder beside their final places. Closing without a commit, or
 * the JVM's shutdown, removes it and any folder that was made for the output. One that a killed
 * process left is removed when the next begins in the same place.
 */
public final class Staging implements AutoCloseable {

  private final Destination destination;
  private final Thread shutdownHook = new Thread(this::discard, "spectrace-discard-output");
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private @Nullable PartialFolder hidden;
  private @Nullable Consumer<Path> whenKept;

  private Staging(Destination destination) {
    this.destination = destination;
  }

  /**
   * Makes the hidden folder, and the destination's own if need be.
   *
   * @throws InputException if the destination can no longer be written, or another run is writing
   *     it
   */
  public static Staging begin(Destination destination) throws IOException {
    destination.check();
    destination.requireSameInputs();
    Staging staging = new Staging(destination);
    try {
      staging.prepare();
      return staging;
    } catch (IOException | RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /** Goes on in the hidden folder of a run that was stopped. */
  static Staging adopt(Destination destination, Path folder) throws IOException {
    destination.check();
    Staging staging = new Staging(destination);
    staging.hidden = PartialFolder.adopt(folder);
    staging.whenKept = kept -> {};
    Runtime.getRuntime().addShutdownHook(staging.shutdownHook);
    try {
      Claim.stake(folder, destination);
      return staging;
    } catch (IOException | RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /** From now on the hidden folder stays if there is no commit, and the listener is told of it. */
  synchronized void keepIfStopped(Consumer<Path> listener) {
    whenKept = listener;
  }

  /** Where to write the destination's file with this index. Nothing is there yet. */
  public synchronized Path path(int index) {
    return hiddenFolder().part(Objects.checkIndex(index, destination.files().size()));
  }

  /**
   * Forces every file to disk, and gives it its name. If one cannot have it, the earlier files are
   * put back.
   *
   * @throws InputException if a name has been taken meanwhile and may not be replaced, or if a
   *     watched input has changed
   */
  public void commit() throws IOException {
    // Outside the monitor, as a slow disk must not hold up Ctrl-C.
    hiddenFolder().forceParts();
    giveNames();
    Disk.forceNames(destination.folder());
  }

  private synchronized void giveNames() throws IOException {
    PartialFolder folder = hiddenFolder();
    try {
      destination.requireSameInputs();
    } catch (InputException e) {
      whenKept = null;
      throw e;
    }
    destination.check();
    List<Path> files = destination.files();
    // While a file is out of the folder, there is nothing to resume.
    Path checkpoint = folder.path().resolve(Checkpoint.FILE);
    boolean resumable = Files.exists(checkpoint);
    if (resumable) {
      Disk.rename(checkpoint, folder.scratch());
    }
    int placed = 0;
    try {
      for (; placed < files.size(); placed++) {
        // Nothing can fail after the last, so it needs no way back.
        if (placed < files.size() - 1 && Destination.exists(files.get(placed))) {
          keepEarlier(files.get(placed), earlier(placed));
        }
        Disk.rename(path(placed), files.get(placed));
      }
    } catch (IOException e) {
      if (putBack(placed, e) && resumable) {
        Disk.rename(folder.scratch(), checkpoint);
      }
      throw e;
    }
    whenKept = null;
    madeFolders.clear();
    discard();
  }

  /** Removes whatever has not been committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException expected) {
      // The JVM is shutting down, and the hook will find nothing to do.
    }
  }

  private synchronized void prepare() throws IOException {
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    makeFolder(destination.folder());
    PartialFolder.sweep(destination.folder());
    hidden = PartialFolder.create(destination.folder());
    Claim.stake(hidden.path(), destination);
  }

  private void makeFolder(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      makeFolder(parent);
      // A name such as "new/.." exists as soon as its parent does.
      if (!Files.isDirectory(folder)) {
        madeFolders.push(Files.createDirectories(folder));
      }
    }
  }

  synchronized PartialFolder hiddenFolder() {
    if (hidden == null) {
      throw new CancellationException("The output was discarded.");
    }
    return hidden;
  }

  private Path earlier(int index) {
    return hiddenFolder().earlier(index);
  }

  /**
   * By a second link, so that the name is never vacant. Not on Windows, where the link could not be
   * deleted while a program has the file open.
   */
  private static void keepEarlier(Path file, Path kept) throws IOException {
    try {
      if (Disk.isPosix(file)) {
        Files.createLink(kept, file);
        return;
      }
    } catch (IOException | UnsupportedOperationException expected) {
      // This file system has no links.
    }
    Disk.rename(file, kept);
  }

  /** Returns the new files to the hidden folder and the earlier ones to their names, if it can. */
  private boolean putBack(int failed, IOException failure) {
    boolean restored = true;
    for (int index = 0; index <= failed; index++) {
      Path file = destination.files().get(index);
      try {
        if (index < failed) {
          Disk.rename(file, path(index));
        }
        if (Destination.exists(earlier(index))) {
          Disk.rename(earlier(index), file);
          // A rename between two links to one file leaves both.
          Files.deleteIfExists(earlier(index));
        }
      } catch (IOException e) {
        failure.addSuppressed(e);
        restored = false;
      }
    }
    if (!restored) {
      // The hidden folder may hold the only copy of an earlier output, so it stays.
      hiddenFolder().release();
      hidden = null;
    }
    return restored;
  }

  private synchronized void discard() {
    try {
      if (hidden != null && whenKept != null) {
        madeFolders.clear();
        hidden.release();
        whenKept.accept(hidden.path());
      } else if (hidden != null) {
        hidden.remove();
      }
      while (!madeFolders.isEmpty()) {
        Files.delete(madeFolders.pop());
      }
    } catch (IOException | UncheckedIOException e) {
      // A folder that someone else has put files in stays, and so do those above it.
      madeFolders.clear();
    }
    hidden = null;
  }
}
