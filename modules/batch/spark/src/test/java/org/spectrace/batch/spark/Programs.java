package org.spectrace.batch.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** Starts programs in one folder, and ends them and all that they started. */
final class Programs implements AutoCloseable {
  private static final int PATIENCE_S = 240;

  record Program(Process process, Path outFile, Path errFile) {
    int exit() throws InterruptedException {
      assertThat(process.waitFor(PATIENCE_S, TimeUnit.SECONDS)).as(this::err).isTrue();
      return process.exitValue();
    }

    Program succeeds() throws InterruptedException {
      assertThat(exit()).as(this::err).isZero();
      return this;
    }

    String out() {
      return read(outFile);
    }

    String err() {
      return read(errFile);
    }

    /** Waits for something that this program brings about. */
    void await(Callable<Boolean> condition) throws Exception {
      for (int polls = 0; !condition.call(); polls++) {
        assertThat(process.isAlive() && polls < 10 * PATIENCE_S).as(this::err).isTrue();
        Thread.sleep(100);
      }
    }

    /** As a power cut would: no handler runs. The parent goes first, so it replaces no child. */
    void kill() {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private final Path folder;
  private final Map<String, String> environment;
  private final List<Program> started = new CopyOnWriteArrayList<>();
  private final Thread atExit = new Thread(() -> started.forEach(Program::kill));

  Programs(Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.environment = environment;
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Program start(List<String> command) throws IOException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    builder.environment().putAll(environment);
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    Program program = new Program(builder.start(), out, err);
    started.add(program);
    return program;
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    started.forEach(Program::kill);
    Runtime.getRuntime().removeShutdownHook(atExit);
  }
}
