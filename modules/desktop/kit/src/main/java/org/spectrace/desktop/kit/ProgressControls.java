package org.spectrace.desktop.kit;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.spectrace.desktop.api.view.Controls;

/** Some jobs, with a bar and a button to cancel them that appear when they take a while. */
public final class ProgressControls {
  private static final int POLL_MS = 150;

  private final List<Job> jobs = new ArrayList<>();
  private final JProgressBar bar = new JProgressBar(0, 100);
  private final JButton cancel;
  private final Timer poll = new Timer(POLL_MS, event -> update());
  private boolean wasBusy;

  public ProgressControls(String cancelVerb) {
    cancel = new JButton(Controls.action(cancelVerb, this::abandon));
  }

  public void addTo(JComponent tools) {
    bar.setPreferredSize(new Dimension(90, 6));
    bar.setMaximumSize(bar.getPreferredSize());
    tools.add(bar);
    tools.add(Box.createHorizontalStrut(6));
    tools.add(cancel);
    update();
  }

  public Job adopt(Job job) {
    jobs.add(job);
    poll.start();
    return job;
  }

  public void abandon() {
    List.copyOf(jobs).forEach(Job::abandon);
  }

  public void dropJobs() {
    jobs.forEach(Job::cancel);
    jobs.clear();
    poll.stop();
    update();
  }

  private void update() {
    OptionalDouble fraction = jobs.stream().flatMapToDouble(job -> job.fraction().stream()).min();
    boolean slow = wasBusy && fraction.isPresent();
    wasBusy = fraction.isPresent();
    bar.setValue((int) (100 * fraction.orElse(0)));
    bar.setVisible(slow);
    cancel.setVisible(slow);
  }
}
