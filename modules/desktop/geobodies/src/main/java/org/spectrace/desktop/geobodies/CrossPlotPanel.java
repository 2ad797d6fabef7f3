package org.spectrace.desktop.geobodies;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jfree.data.xy.DefaultXYDataset;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Job;

/** Plots one map against another, and lights the selected traces on the maps. */
final class CrossPlotPanel implements CubeWindow.Content {
  private record Question(TraceMap across, TraceMap up, Optional<Body> body, Shape loop) {}

  private record Answer(DefaultXYDataset points, int traces, int selected, Outline region) {}

  private final BodyWork work;
  private final MapFeed feed;
  private final Job job = new Job("Cross-plot");
  private final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private final CrossPlot plot = new CrossPlot(this::select);
  private final List<String> wanted = new ArrayList<>(List.of("", ""));
  private final Rows.Choice across =
      new Rows.Choice("cross-plot across", title -> choose(0, title));
  private final Rows.Choice up = new Rows.Choice("cross-plot up", title -> choose(1, title));
  private final JTextArea report = Rows.report("cross-plot report");
  private final JButton keep = Rows.button("Make a Body", "cross-plot body", this::keep);
  private Shape loop = new Path2D.Double();
  private Optional<Question> asked = Optional.empty();
  private Optional<Outline> region = Optional.empty();

  CrossPlotPanel(BodyWork work) {
    this.work = work;
    feed = new MapFeed(work.maps(), this::refresh);
    JPanel lists = new JPanel(new GridLayout(2, 1, 0, 4));
    lists.add(Rows.labelled("Across", across));
    lists.add(Rows.labelled("Up", up));
    JPanel foot = new JPanel(new BorderLayout(0, 4));
    foot.add(report, BorderLayout.CENTER);
    foot.add(keep, BorderLayout.SOUTH);
    // The plot would otherwise move under the mouse when the text changes.
    report.setPreferredSize(new Dimension(1, 3 * Controls.figureStyle().lineHeight()));
    keep.setEnabled(false);
    panel.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    panel.add(lists, BorderLayout.NORTH);
    panel.add(plot.component(), BorderLayout.CENTER);
    panel.add(foot, BorderLayout.SOUTH);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void rest() {
    feed.stop();
    job.cancel();
    asked = Optional.empty();
    // Later, because putting out the light has the window refreshed.
    EventQueue.invokeLater(() -> light(Optional.empty()));
  }

  @Override
  public void refresh() {
    feed.update();
    Map<String, TraceMap> maps = feed.maps();
    String x =
        Stream.concat(Stream.of(wanted.get(0)), maps.keySet().stream())
            .filter(maps::containsKey)
            .findFirst()
            .orElse("");
    String y =
        Stream.concat(
                Stream.of(wanted.get(1)), maps.keySet().stream().filter(title -> !title.equals(x)))
            .filter(maps::containsKey)
            .findFirst()
            .orElse("");
    across.offer(maps.keySet(), x);
    up.offer(maps.keySet(), y);
    TraceMap first = maps.get(x);
    TraceMap second = maps.get(y);
    if (first == null || second == null) {
      job.cancel();
      asked = Optional.empty();
      plot.clear();
      Rows.say(
          report,
          feed.hindrance().orElse("A cross-plot needs two maps. Show them in this cube's tabs."),
          false);
      light(Optional.empty());
      return;
    }
    if (asked.filter(old -> old.across() != first || old.up() != second).isPresent()) {
      loop = new Path2D.Double();
    }
    Question question = new Question(first, second, work.chosen().filter(Body::drawn), loop);
    if (!asked.equals(Optional.of(question))) {
      asked = Optional.of(question);
      job.run(progress -> answer(question, work.cube()), answer -> show(question, answer));
    }
  }

  private static Answer answer(Question question, CubeGeometry cube) {
    TraceMap x = question.across();
    TraceMap y = question.up();
    int[] traces =
        IntStream.range(0, cube.traceCount())
            .filter(trace -> Double.isFinite(x.answer(trace) + y.answer(trace)))
            .toArray();
    Rectangle2D bounds = question.loop().getBounds2D();
    BitSet selected = new BitSet();
    Arrays.stream(traces)
        .filter(trace -> bounds.contains(x.answer(trace), y.answer(trace)))
        .filter(trace -> question.loop().contains(x.answer(trace), y.answer(trace)))
        .forEach(selected::set);
    Optional<Footprint> body = question.body().map(own -> new Footprint(own.outline(), cube));
    return new Answer(
        CrossPlot.points(
            traces, x, y, trace -> body.isPresent() && body.get().holds(trace), selected::get),
        traces.length,
        selected.cardinality(),
        Outline.ofTraces(cube, selected::get));
  }

  private void show(Question question, Answer answer) {
    plot.show(
        answer.points(),
        label(question.across()),
        label(question.up()),
        question.body().map(Body::paint).orElse(Color.GRAY));
    plot.showLoop(question.loop());
    boolean any = answer.selected() > 0;
    Rows.say(
        report,
        any
            ? answer.selected()
                + " of "
                + answer.traces()
                + " traces are selected, and lit on the maps. A click clears them."
            : "Drag a loop around some points to see where they lie."
                + question
                    .body()
                    .map(body -> " Those of " + body.name() + " have its colour.")
                    .orElse(""),
        any);
    light(Optional.of(answer.region()).filter(found -> any));
  }

  private String label(TraceMap map) {
    return map.output()
        .unit()
        .label(
            map.output().title().replaceFirst(", .*", ""),
            work.data().volume().sampling().domain());
  }

  private void light(Optional<Outline> now) {
    if (!now.equals(region)) {
      region = now;
      keep.setEnabled(now.isPresent());
      work.light(now);
    }
  }

  private void choose(int axis, String title) {
    wanted.set(axis, title);
    refresh();
  }

  private void select(Shape drawn) {
    loop = drawn;
    refresh();
  }

  private void keep() {
    region.ifPresent(
        outline -> {
          loop = new Path2D.Double();
          work.add("Make Body", outline);
          BodyWindow.bringUp();
        });
  }
}
