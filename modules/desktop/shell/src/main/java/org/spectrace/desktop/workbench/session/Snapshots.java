package org.spectrace.desktop.workbench.session;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.zip.CRC32;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Workspace;

/**
 * Takes what is open as values, on the event thread. Snapshots are equal if nothing has changed.
 */
final class Snapshots {
  private final Map<Geometry, Long> surveys = new WeakHashMap<>();
  private final Workspace workspace;
  private final PartTexts parts;

  Snapshots(Workspace workspace, PartTexts parts) {
    this.workspace = workspace;
    this.parts = parts;
  }

  List<Stored.Data> ofAll() {
    return workspace.dataSets().stream().map(this::of).toList();
  }

  Stored.Data of(DataSet data) {
    return new Stored.Data(
        sourceOf(data),
        data.state(),
        data.viewports().inline().display().asMap(),
        parts.of(data),
        data.studies().stream()
            .map(
                study ->
                    new Stored.Tab(
                        study.chain(),
                        study.settings().asMap(),
                        workspace.current().equals(Optional.of(study))))
            .toList());
  }

  Stored.Source sourceOf(DataSet data) {
    Volume volume = data.volume();
    return new Stored.Source(
        volume.name(),
        volume.file().map(file -> file.toAbsolutePath().normalize()),
        data.overrides(),
        surveys.computeIfAbsent(volume.geometry(), Snapshots::surveyOf),
        false);
  }

  /** The CRC-32 of each trace's inline and crossline, as big-endian 4-byte integers. */
  static long surveyOf(Geometry geometry) {
    CRC32 checksum = new CRC32();
    ByteBuffer numbers = ByteBuffer.allocate(2 * Integer.BYTES);
    for (int trace = 0; trace < geometry.traceCount(); trace++) {
      checksum.update(
          numbers
              .putInt(0, geometry.inline(trace))
              .putInt(Integer.BYTES, geometry.crossline(trace))
              .array());
    }
    return checksum.getValue();
  }
}
