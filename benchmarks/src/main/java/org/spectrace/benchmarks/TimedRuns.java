package org.spectrace.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.io.Resumption;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;

/**
 * Does what {@code spectrace run} does, once for each line of standard input, so that rounds can
 * alternate with the peers' in a warm JVM. A line is threads, input, output, chain and, for a map,
 * a horizon, between tabs; threads alone ask for the {@link PeakLoop}. The answer is "done", the
 * traces or multiply-adds, and the bytes that a worker allocates for each trace.
 */
public final class TimedRuns {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private TimedRuns() {}

  /** Serves until standard input ends. */
  public static void main(String[] args) throws IOException {
    BufferedReader jobs =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String job = jobs.readLine(); job != null; job = jobs.readLine()) {
      String[] fields = job.split("\t", -1);
      int threads = Integer.parseInt(fields[0]);
      if (fields.length == 1) {
        System.out.println("done " + PeakLoop.run(threads) + " 0");
      } else if (fields.length == 5) {
        map(
            Path.of(fields[1]),
            Path.of(fields[2]),
            threads,
            Chain.parse(fields[3]),
            Path.of(fields[4]));
      } else {
        run(Path.of(fields[1]), Path.of(fields[2]), threads, Chain.parse(fields[3]));
      }
    }
  }

  private static void map(Path input, Path output, int threads, Chain chain, Path picks) {
    try (Volume volume = Volumes.open(input)) {
      Horizon horizon = HorizonFiles.read(picks, volume, Map.of()).horizons().get(0);
      MapExport.run(
          HorizonAnalysis.plan(volume, chain, Steps.installed(), Extraction.on(horizon)),
          trace -> true,
          Destination.of(List.of(output), List.of(input, picks), true),
          new Resumption(false, "", System.err::println),
          new Execution(threads, Progress.NONE));
      System.out.println("done " + volume.geometry().traceCount() + " 0");
    }
  }

  private static void run(Path input, Path output, int threads, Chain chain) {
    AtomicLong allocated = new AtomicLong();
    Progress halfway =
        (done, total) -> {
          if (done == total / 2) {
            allocated.set(THREADS.getCurrentThreadAllocatedBytes());
          }
        };
    try (Volume volume = Volumes.open(input)) {
      Export.plan(Analysis.plan(volume, chain), Request.all(volume), output, false)
          .run(new Execution(threads, halfway));
      double traces = volume.geometry().traceCount();
      System.out.println("done " + traces + " " + 2.0 * allocated.get() * threads / traces);
    }
  }
}
