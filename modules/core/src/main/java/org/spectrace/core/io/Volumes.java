package org.spectrace.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.openide.util.Lookup;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;

/** Opens seismic files with the installed formats. */
public final class Volumes {
  private static final Map<Volume, InputState> AT_OPENING =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Volumes() {}

  /** The installed formats, the usual one first. */
  public static List<VolumeFormat> formats() {
    return List.copyOf(Lookup.getDefault().lookupAll(VolumeFormat.class));
  }

  /** The format whose extension the file has, in any letter case. */
  public static Optional<VolumeFormat> formatNamedBy(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return formats().stream()
        .filter(
            format ->
                format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
        .findFirst();
  }

  /** The format for a file: the one that its extension names, or else the usual one. */
  public static VolumeFormat formatFor(Path file) {
    return formatNamedBy(file)
        .or(() -> formats().stream().findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "No seismic file format is installed; enable the SEG-Y module."));
  }

  /** Opens a file with nothing overridden. */
  public static Volume open(Path file) {
    return open(file, Map.of(), Progress.NONE);
  }

  /**
   * Opens a file.
   *
   * @param overrides text by the name of one of the format's options
   * @throws InputException if the file is missing, unreadable or not seismic data
   */
  public static Volume open(Path file, Map<String, String> overrides, Progress progress) {
    if (!Files.exists(file)) {
      throw new InputException(file + " does not exist; check the path.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is not a file; give the path of a seismic file.");
    }
    if (!Files.isReadable(file)) {
      throw new InputException(file + " may not be read; check its permissions.");
    }
    VolumeFormat format = formatFor(file);
    try {
      Optional<InputState> before = InputState.of(file);
      Volume volume = format.open(file, Values.of(format.options(), overrides), progress);
      before.ifPresent(state -> AT_OPENING.put(volume, state));
      return volume;
    } catch (IOException e) {
      throw new UncheckedIOException(file + " could not be read: " + e.getMessage() + ".", e);
    }
  }

  /** What a volume's file was like before its headers were scanned. */
  static Optional<InputState> stateAtOpening(Volume volume) {
    return Optional.ofNullable(AT_OPENING.get(volume));
  }
}
