package org.spectrace.desktop.geobodies;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.Measures;
import org.spectrace.bodies.Summary;
import org.spectrace.bodies.Survey;
import org.spectrace.bodies.TraceMap;
import org.spectrace.bodies.Velocity;
import org.spectrace.core.model.Domain;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.WrappingColumn;

/** Makes bodies, and measures the chosen one. */
final class BodyPanel implements CubeWindow.Content {
  /** All that the figures depend on. */
  private record Question(
      Body body, Optional<BinSize> bin, Map<String, TraceMap> maps, String summarised) {}

  private record Answer(boolean located, Sizing sizing, String statistics) {}

  private final BodyWork work;
  private final Domain domain;
  private final MapFeed feed;
  private final Job job = new Job("Measuring");
  private final JScrollPane scroll;
  private final JSlider tolerance = new JSlider(0, 100, GrowTool.USUAL_TOLERANCE);
  private final JLabel percent = new JLabel();
  private final JComponent growing;
  private final JTextArea advice =
      Controls.note("Draw a polygon on a map, or click a colour and let the body grow from there.");
  private final WrappingColumn measures = new WrappingColumn();
  private final Rows.Choice bodies;
  private final Rows.Choice thickness;
  private final Rows.Choice summarised;
  private final Rows.Field bin = new Rows.Field("body bin", "such as 25x12.5", this::setBin);
  private final JComponent binRow = Rows.labelled("Bin (m)", bin);
  private final Rows.Field velocity = velocityField(Velocity.BEST, "m/s");
  private final Rows.Field range = velocityField(Velocity.RANGE, "such as 2200:2600");
  private final JTextArea area = Rows.report("body area");
  private final JTextArea volume = Rows.report("body volume");
  private final JTextArea statistics = Rows.report("body statistics");
  private String wantedMap = "";
  private Optional<Question> asked = Optional.empty();
  private boolean following;

  BodyPanel(BodyWork work) {
    this.work = work;
    domain = work.data().volume().sampling().domain();
    feed = new MapFeed(work.maps(), this::refresh);
    bodies = new Rows.Choice("body", work::choose);
    thickness =
        new Rows.Choice("body thickness", title -> setOption("Thickness", Body.THICKNESS, title));
    summarised = new Rows.Choice("body map", this::summarise);
    growing = toleranceRow();
    JButton edit = Rows.button("Edit ▾", "body edit", this::offerEdits);
    JPanel chooser = new JPanel(new BorderLayout(4, 0));
    chooser.add(bodies, BorderLayout.CENTER);
    chooser.add(edit, BorderLayout.EAST);
    measures.setBorder(null);
    binRow.setVisible(false);
    range.setToolTipText(Velocity.RANGE.help());
    velocity.setToolTipText(Velocity.BEST.help());
    bin.setToolTipText("The metres between inlines, and between crosslines if that differs.");
    JPanel speeds = new JPanel(new GridLayout(2, 1, 0, 4));
    speeds.add(Rows.labelled("Velocity", velocity));
    speeds.add(Rows.labelled("Its range", range));
    speeds.setVisible(domain == Domain.TIME);
    Stream.of(
            chooser,
            binRow,
            area,
            Rows.labelled("Thickness", thickness),
            speeds,
            volume,
            Rows.labelled("Statistics", summarised),
            statistics)
        .forEach(measures::append);
    WrappingColumn column = new WrappingColumn();
    column.append(
        Rows.across(
            Rows.button("Draw New", "body draw", work::draw),
            Rows.button("Grow New", "body grow", () -> BodyActions.startGrowing(work))));
    Stream.of(growing, advice, measures).forEach(column::append);
    scroll = new JScrollPane(column);
    scroll.setBorder(null);
  }

  private JComponent toleranceRow() {
    tolerance.setName("body tolerance");
    tolerance.setToolTipText("How far a colour may differ from the one that was clicked last.");
    tolerance.addChangeListener(
        event -> {
          percent.setText(tolerance.getValue() + "%");
          if (!following) {
            GrowTool.inHand(work)
                .ifPresent(
                    tool ->
                        tool.setTolerance(tolerance.getValue(), tolerance.getValueIsAdjusting()));
          }
        });
    percent.setText("100%");
    percent.setPreferredSize(percent.getPreferredSize());
    percent.setText(tolerance.getValue() + "%");
    JComponent row = Rows.labelled("Tolerance", tolerance);
    row.add(percent, BorderLayout.EAST);
    return row;
  }

  private Rows.Field velocityField(Parameter<?> option, String example) {
    return new Rows.Field(
        "body " + option.name(), example, text -> setOption(option.title(), option.name(), text));
  }

  @Override
  public JComponent component() {
    return scroll;
  }

  @Override
  public void rest() {
    feed.stop();
    job.cancel();
    asked = Optional.empty();
    GrowTool.inHand(work).ifPresent(work.data().workspace()::putDown);
  }

  @Override
  public void refresh() {
    Optional<GrowTool> tool = GrowTool.inHand(work);
    growing.setVisible(tool.isPresent());
    if (!tolerance.getValueIsAdjusting()) {
      following = true;
      tool.ifPresent(held -> tolerance.setValue(held.tolerance()));
      following = false;
    }
    Optional<Body> chosen = work.chosen();
    advice.setVisible(chosen.isEmpty());
    measures.setVisible(chosen.isPresent());
    chosen.ifPresent(this::show);
  }

  private void show(Body body) {
    feed.update();
    Map<String, TraceMap> maps = feed.hindrance().isEmpty() ? feed.maps() : Map.of();
    bodies.offer(work.bodies().names(), body.name());
    bin.hold(work.bodies().bin().map(BinSize::toString).orElse(""));
    velocity.hold(body.option(Velocity.BEST.name()));
    range.hold(body.option(Velocity.RANGE.name()));
    String own = Sizing.thicknessOf(body, maps);
    thickness.offer(
        maps.entrySet().stream()
            .filter(map -> Sizing.mayBeThickness(map.getValue()))
            .map(Map.Entry::getKey)
            .toList(),
        own);
    String map =
        Stream.concat(Stream.of(wantedMap, own), maps.keySet().stream())
            .filter(maps::containsKey)
            .findFirst()
            .orElse("");
    summarised.offer(maps.keySet(), map);
    Question question = new Question(body, work.bodies().bin(), maps, map);
    if (!asked.equals(Optional.of(question))) {
      asked = Optional.of(question);
      job.run(progress -> answer(question), this::show);
    }
  }

  private Answer answer(Question question) {
    Survey survey = work.survey();
    Sizing sizing = Sizing.of(question.body(), survey, question.bin(), question.maps(), domain);
    TraceMap map = question.maps().get(question.summarised());
    return new Answer(
        survey.fit().isPresent(),
        sizing,
        map == null
            ? ""
            : Summary.of(map, sizing.footprint()).describe(map.output().unit().symbol(domain)));
  }

  private void show(Answer answer) {
    Measures size = answer.sizing().measures();
    binRow.setVisible(!answer.located());
    Rows.say(area, size.describeArea() + (size.area().isEmpty() ? " " + Sizing.NO_BIN : ""), true);
    Rows.say(
        volume,
        feed.hindrance().orElse(size.area().isEmpty() ? "" : answer.sizing().describeVolume()),
        size.volume().isPresent());
    Rows.say(statistics, answer.statistics(), true);
  }

  private void summarise(String title) {
    wantedMap = title;
    refresh();
  }

  private void setBin(String text) {
    work.data()
        .edit(
            "Bin Size",
            new Bodies(
                work.bodies().all(),
                Optional.of(text).filter(any -> !text.isEmpty()).map(BinSize::parse)));
  }

  /** The thickness that is on show becomes the body's own, so that a new tab cannot change it. */
  private void setOption(String title, String key, String text) {
    work.chosen()
        .ifPresent(
            body -> {
              Body changed =
                  body.with(Body.THICKNESS, Sizing.thicknessOf(body, feed.maps())).with(key, text);
              work.change(title, body.name(), old -> changed);
            });
  }

  private void offerEdits() {
    JPopupMenu menu = new JPopupMenu();
    work.chosen().ifPresent(body -> work.actionsOn(body).forEach(menu::add));
    menu.show(bodies, bodies.getWidth() / 2, bodies.getHeight());
  }
}
