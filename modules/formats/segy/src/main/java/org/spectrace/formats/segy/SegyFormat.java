package org.spectrace.formats.segy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.Inspection;
import org.spectrace.core.io.VolumeFormat;
import org.spectrace.core.io.VolumeWriter;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** SEG-Y revisions 0 to 2. It also reads Seismic Unix files, which are the traces alone. */
@ServiceProvider(service = VolumeFormat.class, position = 100)
public final class SegyFormat implements VolumeFormat {
  @Override
  public String title() {
    return "SEG-Y";
  }

  @Override
  public List<String> extensions() {
    return List.of("sgy", "segy");
  }

  @Override
  public List<Parameter<?>> options() {
    return Overrides.ALL;
  }

  @Override
  public Volume open(Path file, Values options, Progress progress) throws IOException {
    SharedFile shared = new SharedFile(file);
    boolean opened = false;
    try {
      Volume volume = new SegyVolume(new Reading(shared, options), progress);
      opened = true;
      return volume;
    } finally {
      if (!opened) {
        shared.close();
      }
    }
  }

  @Override
  public Inspection inspect(Path file, Values options, Progress progress) throws IOException {
    return HeaderInspection.of(file, options, progress);
  }

  @Override
  public VolumeWriter create(Path file, Volume source, Request request, List<String> description)
      throws IOException {
    Files.deleteIfExists(file);
    return reopen(file, source, request, description);
  }

  @Override
  public VolumeWriter reopen(Path file, Volume source, Request request, List<String> description)
      throws IOException {
    return new SegyWriter(file, source, request, description);
  }

  @Override
  public long sizeOf(Volume source, Request request) {
    return SegyWriter.sizeOf(source, request);
  }
}
