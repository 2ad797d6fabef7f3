package org.spectrace.batch.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;
import org.spectrace.core.io.VolumeWriter;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.plant.PlantedVolume;

/** The two outputs of {@code plant}: the traces and the truth table. Both appear, or neither. */
final class PlantedFiles {
  private final Path seismic;
  private final Path table;
  private final Destination ofSeismic;
  private final Destination ofTable;
  private final Optional<Destination> ofBoth;

  /** Checks the names, and writes nothing. */
  PlantedFiles(Path seismic, Path table, List<Path> inputs, boolean overwrite) {
    if (Volumes.formatNamedBy(seismic).isEmpty()) {
      throw new InputException(seismic + " cannot hold the traces; give -o a .sgy file.");
    }
    if (!MapTable.isNamedBy(table)) {
      throw new InputException(table + " cannot hold the truth table; give a .csv file.");
    }
    this.seismic = seismic;
    this.table = table;
    ofSeismic = Destination.of(List.of(seismic), inputs, overwrite);
    ofTable = Destination.of(List.of(table), inputs, overwrite);
    Path beside = seismic.resolveSibling(table.getFileName());
    ofBoth =
        beside.toAbsolutePath().normalize().equals(table.toAbsolutePath().normalize())
            ? Optional.of(Destination.of(List.of(seismic, beside), inputs, overwrite))
            : Optional.empty();
  }

  void write(PlantedVolume volume, Execution execution) {
    ofSeismic.requireSpace(Volumes.formatFor(seismic).sizeOf(volume, Request.all(volume)));
    try (Staging staging =
        Staging.begin(ofBoth.orElse(ofSeismic).watchingInputs(volume.original()))) {
      writeTraces(volume, staging.path(0), execution);
      if (ofBoth.isPresent()) {
        writeTable(volume.truth(), staging.path(1));
        staging.commit();
      } else {
        commitApart(volume.truth(), staging);
      }
    } catch (IOException e) {
      throw ofSeismic.failure(e);
    }
  }

  /** No rename spans two folders, so the table is taken back if the traces cannot follow it. */
  private void commitApart(HorizonMap truth, Staging traces) throws IOException {
    byte[] earlier;
    try (Staging staging = Staging.begin(ofTable)) {
      earlier = Files.exists(table) ? Files.readAllBytes(table) : null;
      writeTable(truth, staging.path(0));
      staging.commit();
    } catch (IOException e) {
      throw ofTable.failure(e);
    }
    try {
      traces.commit();
    } catch (IOException | RuntimeException e) {
      if (earlier == null) {
        Files.delete(table);
      } else {
        Files.write(table, earlier);
      }
      throw e;
    }
  }

  private void writeTraces(PlantedVolume volume, Path file, Execution execution)
      throws IOException {
    List<String> description =
        List.of(
            "Made by Spectrace " + System.getProperty("spectrace.version", "(library)"),
            "Input: " + volume.name(),
            "TEST DATA, not as recorded. " + volume.description());
    Request all = Request.all(volume);
    // The original gives the trace headers.
    try (VolumeWriter writer =
        Volumes.formatFor(seismic).create(file, volume.original(), all, description)) {
      Analysis.plan(volume, Chain.EMPTY)
          .run(
              all,
              (position, span, outputs) -> {
                try {
                  writer.write(position, outputs[0]);
                } catch (IOException e) {
                  throw ofSeismic.failure(e);
                }
              },
              execution);
    }
  }

  private static void writeTable(HorizonMap truth, Path file) throws IOException {
    Horizon horizon = truth.horizon();
    Geometry geometry = horizon.geometry();
    boolean byCdp =
        geometry instanceof LineGeometry line
            && (line.numbering() == LineGeometry.Numbering.CDP
                || line.numbering() == LineGeometry.Numbering.TRACE);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          (byCdp ? "cdp" : "inline,crossline") + ",z," + truth.outputs().get(0).name() + "\n");
      for (int trace : horizon.picked().toArray()) {
        out.write(byCdp ? "" : geometry.inline(trace) + ",");
        out.write(geometry.crossline(trace) + "," + Numbers.rounded(horizon.time(trace), 9));
        out.write("," + Numbers.brief(truth.value(0, trace)) + "\n");
      }
    }
  }
}
