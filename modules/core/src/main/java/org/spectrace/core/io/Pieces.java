package org.spectrace.core.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;

/**
 * An export's hidden files, cut into ranges of bytes that other machines fill. A piece is the same
 * range of every file. It may be written any number of times, also at once, as only final bytes are
 * ever written to it.
 *
 * @param folder the hidden folder, as an absolute path
 * @param format the title of the files' format
 * @param bytesEach the length of every piece but the last
 * @param count how many pieces there are
 */
public record Pieces(Path folder, String format, long bytesEach, int count) {
  /**
   * The largest page of memory in use. An NFS client may write back whole pages, and would undo
   * what another had written in the same one. So pieces meet between pages, inside a trace that
   * both compute.
   */
  private static final long PAGE_BYTES = 1 << 16;

  /** The most that one piece needs of a machine's own disk. */
  private static final long MOST_SCRATCH_BYTES = 2_000_000_000;

  /** A file as a header and then traces of one size, in the request's order. */
  private record Shape(long headerBytes, long traceBytes, long size) {
    static Shape of(VolumeFormat format, Volume source, Request request) {
      long one = format.sizeOf(source, Request.of(new int[1], request.span(0)));
      long trace = format.sizeOf(source, Request.of(new int[2], request.span(0))) - one;
      long size = format.sizeOf(source, request);
      if (trace <= 0 || size != one + trace * (request.size() - 1)) {
        throw new InputException(
            format.title() + " output cannot be written in pieces; choose another format.");
      }
      return new Shape(one - trace, trace, size);
    }

    /** The position of the trace that holds a byte. */
    int positionAt(long offset) {
      return (int) ((offset - headerBytes) / traceBytes);
    }
  }

  /** Cuts files that hold only their headers, and gives them their full length. */
  static Pieces cut(
      Path folder, VolumeFormat format, Analysis analysis, Request request, int tracesEach)
      throws IOException {
    Shape shape = Shape.of(format, analysis.volume(), request);
    int outputs = analysis.outputs().size();
    for (int output = 0; output < outputs; output++) {
      try (RandomAccessFile file =
          new RandomAccessFile(PartialFolder.partIn(folder, output).toFile(), "rw")) {
        file.setLength(shape.size());
        file.getFD().sync();
      }
    }
    long wanted = Math.min(tracesEach * shape.traceBytes(), MOST_SCRATCH_BYTES / outputs);
    long each = (wanted + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES;
    return new Pieces(
        folder.toAbsolutePath(),
        format.title(),
        each,
        Math.toIntExact((shape.size() + each - 1) / each));
  }

  /**
   * Computes one piece, and returns when the storage has it. Once the export has ended, in whatever
   * way, this fails and makes no file.
   *
   * @param analysis planned as the export's was
   * @param request the export's whole request
   * @param scratch a folder of this machine, on a file system that has sparse files
   * @throws InputException if this machine cannot write in the hidden folder
   */
  public void write(
      int piece, Analysis analysis, Request request, Path scratch, Execution execution)
      throws IOException {
    if (!Files.isWritable(PartialFolder.partIn(folder, 0))) {
      throw new InputException(
          folder.getParent()
              + " cannot be written by a worker; choose a folder that all machines share under one path, and run the workers as yourself.");
    }
    VolumeFormat writing =
        Volumes.formats().stream()
            .filter(installed -> installed.title().equals(format))
            .findFirst()
            .orElseThrow();
    Shape shape = Shape.of(writing, analysis.volume(), request);
    long from = Math.max(shape.headerBytes(), Objects.checkIndex(piece, count) * bytesEach);
    long to = Math.min(shape.size(), (piece + 1L) * bytesEach);
    int[] places =
        IntStream.rangeClosed(shape.positionAt(from), shape.positionAt(to - 1)).toArray();
    Path own = Files.createTempDirectory(scratch, "spectrace-piece-");
    List<Path> drafts =
        IntStream.range(0, analysis.outputs().size())
            .mapToObj(output -> PartialFolder.partIn(own, output))
            .toList();
    try {
      try (Writers writers = new Writers()) {
        for (Path draft : drafts) {
          writers.add(writing.create(draft, analysis.volume(), request, List.of()));
        }
        Function<IOException, RuntimeException> failure =
            e ->
                new UncheckedIOException(own + " could not be written: " + e.getMessage() + ".", e);
        try (BatchedSink sink = new BatchedSink(writers.all(), 0, places, place -> {}, failure)) {
          int[] traces = Arrays.stream(places).map(request::trace).toArray();
          analysis.run(Request.of(traces, request.span(0)), sink, execution);
        }
      }
      for (int output = 0; output < drafts.size(); output++) {
        copy(drafts.get(output), PartialFolder.partIn(folder, output), from, to);
      }
    } finally {
      drafts.forEach(draft -> draft.toFile().delete());
      own.toFile().delete();
    }
  }

  private static void copy(Path draft, Path shared, long from, long to) throws IOException {
    try (FileChannel source = FileChannel.open(draft);
        FileChannel target = FileChannel.open(shared, StandardOpenOption.WRITE)) {
      target.position(from);
      for (long at = from; at < to; ) {
        long copied = source.transferTo(at, to - at, target);
        if (copied == 0) {
          throw new EOFException(draft + " is cut short");
        }
        at += copied;
      }
      target.force(false);
    }
  }
}
