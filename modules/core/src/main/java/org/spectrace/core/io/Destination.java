package org.spectrace.core.io;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Volume;

/** Files in one folder that may be written. Making one checks them and changes nothing on disk. */
public final class Destination {
  private static final double MEGABYTE = 1e6;

  private final List<Path> files;
  private final List<Path> inputs;
  private final boolean overwrite;
  private final List<InputState> watched;

  private Destination(
      List<Path> files, List<Path> inputs, boolean overwrite, List<InputState> watched) {
    this.watched = watched;
    this.files = List.copyOf(files);
    this.inputs = List.copyOf(inputs);
    this.overwrite = overwrite;
  }

  /**
   * Checks that the files can be written. Their folder need not exist yet.
   *
   * @param files at least one, all different and in the same folder
   * @param inputs files that must never be replaced, under any name
   * @param overwrite whether other files may be replaced
   * @throws InputException if one cannot or may not be written
   */
  public static Destination of(List<Path> files, List<Path> inputs, boolean overwrite) {
    if (files.stream().map(Destination::folderOf).distinct().count() != 1
        || Set.copyOf(files).size() != files.size()) {
      throw new IllegalArgumentException("Not different files in one folder: " + files);
    }
    Destination destination = new Destination(files, inputs, overwrite, List.of());
    destination.check();
    return destination;
  }

  /**
   * The same files, for a result that is computed from the inputs. They then get no names if an
   * input changes from now on, or if one of these volumes' files has changed since it was opened.
   */
  public Destination watchingInputs(Volume... opened) {
    List<InputState> states = new ArrayList<>(watched);
    Stream.of(opened).forEach(volume -> Volumes.stateAtOpening(volume).ifPresent(states::add));
    inputs.forEach(input -> InputState.of(input).ifPresent(states::add));
    return new Destination(files, inputs, overwrite, states.stream().distinct().toList());
  }

  /** The files, as they were given. */
  public List<Path> files() {
    return files;
  }

  /**
   * Checks that the disk has room. If it is short, what killed runs left here is removed first.
   *
   * @throws InputException if it has less than so many bytes free
   */
  public void requireSpace(long bytes) {
    // Some network file systems answer 0 for "unknown".
    File disk = nearestExisting().toFile();
    if (bytes > disk.getUsableSpace()) {
      PartialFolder.sweep(folder());
    }
    long free = disk.getUsableSpace();
    if (bytes > free && disk.getTotalSpace() > 0) {
      throw new InputException(
          "The output needs "
              + Numbers.rounded(bytes / MEGABYTE, 3)
              + " MB, but "
              + disk
              + " has "
              + Numbers.rounded(free / MEGABYTE, 3)
              + " MB free; make room, write elsewhere or ask for less.");
    }
  }

  /** A failure to write the files, with a sentence for the user. */
  public UncheckedIOException failure(IOException cause) {
    String reason =
        cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
    return new UncheckedIOException(
        (files.size() == 1 ? files.get(0) : folder())
            + " could not be written"
            + (reason == null ? "" : " (" + reason + ")")
            + "; check the free space and the permissions there"
            + (Disk.isPosix(folder()) ? "." : ", and close it in any program that has it open."),
        cause);
  }

  List<Path> inputs() {
    return inputs;
  }

  String firstName() {
    return String.valueOf(files.get(0).getFileName());
  }

  Path folder() {
    return folderOf(files.get(0));
  }

  void check() {
    Path existing = nearestExisting();
    if (!Files.isDirectory(existing)) {
      throw new InputException(existing + " is not a folder; choose another name for the output.");
    }
    // First, so that the advice to overwrite is never given in vain.
    files.forEach(this::checkNotInput);
    if (!Files.isWritable(existing)) {
      throw new InputException(existing + " may not be written to; choose another folder.");
    }
    files.stream().filter(Destination::exists).forEach(this::checkReplaceable);
  }

  void requireSameInputs() {
    watched.forEach(InputState::requireUnchanged);
  }

  private void checkNotInput(Path file) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(
              file + " is the input, which is never replaced; choose another name for the output.");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void checkReplaceable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + " exists and is not an ordinary file; choose another name for the output.");
    }
    if (!overwrite) {
      throw new InputException(
          file + " already exists; choose another name, or replace it with --overwrite.");
    }
  }

  private Path nearestExisting() {
    Path path = folder();
    while (!exists(path) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }

  /** Whether the name is taken, even by a link that leads nowhere. */
  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  private static Path folderOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }
}
