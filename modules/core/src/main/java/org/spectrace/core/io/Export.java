package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;

/** Writes an analysis's outputs as seismic files, all of them or none. */
public final class Export {
  /** Below the 1024 open files that some systems allow. More outputs take several passes. */
  private static final int FILES_PER_PASS = 800;

  private static final Pattern FILE_NAME =
      Pattern.compile("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*");

  private final Analysis analysis;
  private final Request request;
  private final VolumeFormat format;
  private final Destination destination;

  private final Arrangement arrangement;

  private Export(
      Analysis analysis,
      Request request,
      VolumeFormat format,
      Destination destination,
      Arrangement arrangement) {
    this.arrangement = arrangement;
    this.analysis = analysis;
    this.request = request;
    this.format = format;
    this.destination = destination;
  }

  /**
   * Checks an export, and writes nothing.
   *
   * @param request the traces in output order, all with the same span
   * @param target a file with a format's extension, for one output; otherwise a folder, which gets
   *     a file named after each output
   * @param overwrite whether earlier outputs may be replaced; the input never is
   * @throws InputException if the outputs cannot or may not be written there
   */
  public static Export plan(Analysis analysis, Request request, Path target, boolean overwrite) {
    Export export = check(analysis, request, target, overwrite, List.of());
    export.requireSpace(0);
    return export;
  }

  /**
   * As {@link #plan}, for {@link #run(Execution, Resumption)}, which checks the space itself.
   *
   * @param otherInputs more files that decide the result and must not be replaced
   */
  public static Export check(
      Analysis analysis, Request request, Path target, boolean overwrite, List<Path> otherInputs) {
    checkRequest(request);
    VolumeFormat format = Volumes.formatFor(target);
    List<Output> outputs = analysis.outputs();
    boolean oneFile = Volumes.formatNamedBy(target).isPresent();
    if (oneFile && outputs.size() > 1) {
      throw new InputException(
          target
              + " can hold one output, but the chain gives "
              + outputs.size()
              + "; name a folder instead, which gets a file for each.");
    }
    List<Path> files =
        oneFile
            ? List.of(target)
            : outputs.stream().map(output -> target.resolve(fileName(output, format))).toList();
    List<Path> inputs =
        Stream.concat(analysis.inputFiles().stream(), otherInputs.stream()).distinct().toList();
    return new Export(
        analysis,
        request,
        format,
        Destination.of(files, inputs, overwrite).watchingInputs(analysis.volume()),
        Arrangement.PLAIN);
  }

  /** This export along a path or flattened. Its request must be that of {@link Arrangement#of}. */
  public Export arranged(Arrangement how) {
    return new Export(analysis, request, format, destination, how);
  }

  private void requireSpace(long writtenBytes) {
    destination.requireSpace(
        format.sizeOf(analysis.volume(), request) * files().size() - writtenBytes);
  }

  /** The files that {@link #run} writes, in the order of the analysis's outputs. */
  public List<Path> files() {
    return destination.files();
  }

  /**
   * Computes and writes. If it ends in any other way than by returning, the disk is as it was.
   *
   * @throws java.util.concurrent.CancellationException if the progress cancels or the calling
   *     thread is interrupted
   * @throws java.io.UncheckedIOException if the storage fails
   */
  public void run(Execution execution) {
    try (Staging staging = Staging.begin(destination)) {
      write(staging, new WrittenTraces(passes(), request.size()), execution);
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * Computes and writes, with checkpoints. A run that is killed, or that ends early after ten
   * seconds, leaves its hidden folder for a later one to resume.
   *
   * @throws InputException if there is no room, or the run to be resumed was of other work
   */
  public void run(Execution execution, Resumption resumption) {
    int traces = Arrays.hashCode(IntStream.range(0, request.size()).map(request::trace).toArray());
    String work =
        List.of(analysis.chain(), analysis.volume().name(), request.span(0), traces).toString();
    try (ResumableStaging run = ResumableStaging.begin(destination, work, resumption)) {
      requireSpace(PartialFolder.partBytes(run.staging().hiddenFolder().path()));
      WrittenTraces written = new WrittenTraces(passes(), request.size());
      run.earlier().ifPresent(written::restore);
      run.watch(written::state);
      write(run.staging(), written, execution);
      run.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * Has other machines compute and write, on storage that they share with this one. No trace passes
   * through this process. If it ends in any other way than by returning, the disk is as it was.
   *
   * @param tracesEach about how many traces make a piece; fewer do if they would exceed 2 GB
   * @param workers returns once {@link Pieces#write} has returned for every piece, or else throws
   * @throws InputException if there is no room, or the outputs cannot be written in pieces
   */
  public void runInPieces(int tracesEach, Consumer<Pieces> workers) {
    if (tracesEach < 1) {
      throw new IllegalArgumentException("A piece needs a trace");
    }
    if (arrangement.flattening().isPresent()) {
      throw new InputException("Workers cannot flatten; run on one machine.");
    }
    if (passes() > 1) {
      throw new InputException(
          "The chain gives "
              + files().size()
              + " outputs, but workers write at most "
              + FILES_PER_PASS
              + "; share them among several runs.");
    }
    requireSpace(0);
    try (Staging staging = Staging.begin(destination)) {
      for (int output = 0; output < files().size(); output++) {
        List<String> description = describe(analysis.outputs().get(output));
        format.create(staging.path(output), analysis.volume(), request, description).close();
      }
      workers.accept(
          Pieces.cut(staging.hiddenFolder().path(), format, analysis, request, tracesEach));
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  private int passes() {
    return (files().size() + FILES_PER_PASS - 1) / FILES_PER_PASS;
  }

  private void write(Staging staging, WrittenTraces written, Execution execution)
      throws IOException {
    for (int pass = 0; pass < passes(); pass++) {
      Progress progress = new PassProgress(execution.progress(), pass, passes());
      write(staging, pass, written, new Execution(execution.threads(), progress));
    }
  }

  private void write(Staging staging, int pass, WrittenTraces written, Execution execution)
      throws IOException {
    int first = pass * FILES_PER_PASS;
    int[] left = written.left(pass);
    try (Writers writers = new Writers()) {
      for (int output = first;
          output < Math.min(files().size(), first + FILES_PER_PASS);
          output++) {
        Path part = staging.path(output);
        List<String> description = describe(analysis.outputs().get(output));
        if (left.length < request.size()) {
          writers.add(format.reopen(part, analysis.volume(), request, description));
        } else {
          Files.deleteIfExists(part);
          writers.add(format.create(part, analysis.volume(), request, description));
        }
      }
      WrittenProgress progress = new WrittenProgress(execution.progress(), left.length);
      IntConsumer onWritten =
          place -> {
            written.add(pass, place);
            progress.addTrace();
          };
      try (BatchedSink sink =
          new BatchedSink(writers.all(), first, left, onWritten, destination::failure)) {
        arrangement.run(
            analysis,
            Arrays.stream(left).map(request::trace).toArray(),
            request.span(0),
            sink,
            new Execution(execution.threads(), progress));
      }
      progress.checkpoint(left.length, left.length);
    }
  }

  /** Holds no date or folder, so that the same run gives the same bytes. */
  private List<String> describe(Output output) {
    Volume input = analysis.volume();
    List<String> lines = new ArrayList<>();
    lines.add("Made by Spectrace " + System.getProperty("spectrace.version", "(library)"));
    lines.add("Input: " + input.name());
    lines.addAll(OutputDescription.lines(output, input.sampling().domain()));
    lines.addAll(arrangement.description(input.sampling().domain()));
    lines.add("Chain: " + (analysis.chain().calls().isEmpty() ? "none" : analysis.chain()));
    return lines;
  }

  private static void checkRequest(Request request) {
    if (request.size() == 0 || request.span(0).length() == 0) {
      throw new InputException("The selection holds no samples; widen it.");
    }
    for (int position = 1; position < request.size(); position++) {
      if (!request.span(position).equals(request.span(0))) {
        throw new InputException(
            "A seismic file needs the same times on every trace; choose one time range.");
      }
    }
  }

  private static String fileName(Output output, VolumeFormat format) {
    if (!FILE_NAME.matcher(output.name()).matches()) {
      throw new InputException(
          "The output '"
              + output.name()
              + "' cannot name a file; report this to its module's authors.");
    }
    return output.name() + "." + format.extensions().get(0);
  }

  /** One pass's share of the whole export's progress. */
  private record PassProgress(Progress whole, int pass, int passes) implements Progress {
    @Override
    public void report(long done, long total) {
      whole.report((pass * total + done) / passes, total);
    }

    @Override
    public boolean cancelled() {
      return whole.cancelled();
    }
  }
}
