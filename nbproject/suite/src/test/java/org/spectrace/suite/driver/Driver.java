package org.spectrace.suite.driver;

import java.awt.EventQueue;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openide.modules.ModuleInstall;

/**
 * Reads a tab-separated command from each line of standard input, tries it on the event thread
 * until the desktop is ready for it, and answers on standard output.
 */
public final class Driver extends ModuleInstall {
  /** Starts an answer, which is followed by the command's result. */
  public static final String DONE = "driver done: ";

  /** Starts an answer, which is followed by the reason. */
  public static final String FAILED = "driver failed: ";

  private static final int PATIENCE_SECONDS = 60;

  @Override
  public void restored() {
    Thread thread = new Thread(Driver::serve, "driver");
    thread.setDaemon(true);
    thread.start();
  }

  private static void serve() {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(
            line -> System.out.println(answer(List.of(line.split("\t", -1))).replace('\n', ' ')));
    // The test has gone, and must leave no desktop behind.
    Runtime.getRuntime().halt(0);
  }

  private static String answer(List<String> command) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    try {
      while (System.nanoTime() < deadline) {
        FutureTask<Optional<String>> attempt = new FutureTask<>(() -> Commands.attempt(command));
        EventQueue.invokeLater(attempt);
        Optional<String> result = attempt.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (result.isPresent()) {
          return DONE + result.get();
        }
        Thread.sleep(50);
      }
      FutureTask<String> dialogs = new FutureTask<>(Commands::dialogs);
      EventQueue.invokeLater(dialogs);
      return FAILED
          + "the desktop never became ready for it; its dialogs say "
          + dialogs.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      return FAILED + e;
    }
  }
}
