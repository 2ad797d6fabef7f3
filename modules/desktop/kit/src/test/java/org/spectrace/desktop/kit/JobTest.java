package org.spectrace.desktop.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;

@Timeout(60)
class JobTest {
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final Job job = new Job("Test", failure -> heard.add("dialog"));
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch cancelled = new CountDownLatch(1);

  @Test
  void newWorkCancelsStaleWorkWhoseResultIsDropped() throws Exception {
    start(this::untilCancelled);
    started.await();
    start(progress -> EventQueue.isDispatchThread() ? "on the event thread" : "fresh");
    cancelled.await();

    assertThat(heard.take()).isEqualTo("fresh");
    start(progress -> "last");
    assertThat(heard.take()).isEqualTo("last");
  }

  @Test
  void theUsersCancelStopsTheWorkWithoutADialog() throws Exception {
    start(this::untilCancelled);
    started.await();
    EventQueue.invokeAndWait(job::abandon);
    cancelled.await();

    assertThat(heard).singleElement().asString().startsWith("Cancelled.");
  }

  @Test
  void aFailureGivesItsSentenceAndADialog() throws Exception {
    start(
        progress -> {
          throw new InputException("No.");
        });

    assertThat(List.of(heard.take(), heard.take())).containsExactly("No.", "dialog");
  }

  private void start(Function<Progress, String> work) throws Exception {
    EventQueue.invokeAndWait(() -> job.run(work, heard::add, heard::add));
  }

  private String untilCancelled(Progress progress) {
    started.countDown();
    while (!progress.cancelled()) {
      Thread.onSpinWait();
    }
    cancelled.countDown();
    return "stale";
  }
}
