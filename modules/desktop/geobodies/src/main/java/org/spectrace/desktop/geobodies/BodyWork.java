package org.spectrace.desktop.geobodies;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.spectrace.bodies.Outline;
import org.spectrace.bodies.Survey;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.CornerTool;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Subscription;

/** The work on one cube's bodies, and what is not saved: the chosen body and a lit region. */
final class BodyWork {
  private static final Map<DataSet, BodyWork> OPEN = new HashMap<>();

  private final DataSet data;
  private final CubeGeometry cube;
  private final OpenMaps maps;
  private final AtomicReference<@Nullable Survey> survey = new AtomicReference<>();
  private Subscription closing = Subscription.NONE;
  private String chosen = "";
  private Optional<Outline> lit = Optional.empty();

  private BodyWork(DataSet data, CubeGeometry cube) {
    this.data = data;
    this.cube = cube;
    maps = new OpenMaps(data);
  }

  /**
   * @throws InputException if the data is a 2D line
   */
  static BodyWork of(DataSet data) {
    if (!(data.volume().geometry() instanceof CubeGeometry cube)) {
      throw new InputException(
          data.volume().name() + " is a 2D line, and a body covers an area; open a cube.");
    }
    BodyWork known = OPEN.get(data);
    if (known != null) {
      return known;
    }
    BodyWork work = new BodyWork(data, cube);
    if (data.isOpen()) {
      OPEN.put(data, work);
      work.closing = data.workspace().on(Change.DataClosed.class, work::forget);
    }
    return work;
  }

  private void forget(Change.DataClosed change) {
    if (change.data() == data) {
      OPEN.remove(data);
      closing.close();
    }
  }

  DataSet data() {
    return data;
  }

  CubeGeometry cube() {
    return cube;
  }

  OpenMaps maps() {
    return maps;
  }

  /** Call it off the event thread. */
  Survey survey() {
    return Objects.requireNonNull(
        survey.updateAndGet(known -> known == null ? Survey.of(cube) : known));
  }

  Bodies bodies() {
    return Bodies.of(data);
  }

  /** The body that was chosen last, or else the newest. */
  Optional<Body> chosen() {
    return bodies().find(chosen).or(() -> bodies().all().stream().reduce((older, newer) -> newer));
  }

  void choose(String name) {
    chosen = name;
    data.redraw();
  }

  Optional<Outline> lit() {
    return lit;
  }

  /** Tints a region on every map. */
  void light(Optional<Outline> region) {
    if (!region.equals(lit)) {
      lit = region;
      data.redraw();
    }
  }

  /** Adds a body, which becomes the chosen one. */
  void add(String title, Outline outline) {
    chosen = "";
    data.edit(title, bodies().plus("Body", outline));
  }

  void change(String title, String name, UnaryOperator<Body> change) {
    data.edit(title, bodies().changing(name, change));
  }

  void draw() {
    askForPolygon("the body", polygon -> add("Draw Body", polygon));
  }

  void extend(String name) {
    askForPolygon(
        "the area to add to " + name,
        polygon -> change("Add to Body", name, body -> body.with(body.outline().plus(polygon))));
  }

  void cut(String name) {
    askForPolygon(
        "the area to cut from " + name,
        polygon ->
            change(
                "Cut from Body",
                name,
                body -> {
                  Outline left = body.outline().minus(polygon);
                  if (left.isEmpty()) {
                    throw new InputException(
                        "That would leave nothing of "
                            + name
                            + "; draw around the part to cut away.");
                  }
                  return body.with(left);
                }));
  }

  private void askForPolygon(String purpose, Consumer<Outline> drawn) {
    CornerTool.drawPolygon(
        data.frontStudy(),
        purpose,
        (study, corners) ->
            drawn.accept(
                Outline.ofCorners(
                    corners.stream()
                        .map(
                            cell ->
                                new double[] {
                                  cube.inlines().numberAt(cell.row()),
                                  cube.crosslines().numberAt(cell.column())
                                })
                        .toList())));
  }

  /** What can be done to a body, for a menu. */
  List<Action> actionsOn(Body body) {
    String name = body.name();
    Map<String, Runnable> effects = new LinkedHashMap<>();
    effects.put("Add a Polygon", () -> extend(name));
    effects.put("Cut a Polygon Away", () -> cut(name));
    effects.put(
        "Fill Holes", () -> change("Fill Holes", name, old -> old.with(old.outline().filled())));
    effects.put("Rename…", () -> rename(name));
    effects.put(
        body.drawn() ? "Hide on Maps" : "Draw on Maps",
        () -> change(body.drawn() ? "Hide" : "Draw", name, old -> old.drawing(!body.drawn())));
    effects.put("Export Outline…", () -> OutlineFiles.export(this, List.of(body)));
    effects.put(
        "Remove",
        () -> {
          data.edit("Remove", bodies().without(name));
          Status.show("Removed " + name + "; Undo brings it back.");
        });
    return effects.entrySet().stream()
        .map(each -> Controls.action(each.getKey(), () -> Dialogs.attempt(each.getValue())))
        .toList();
  }

  private void rename(String name) {
    var question = new NotifyDescriptor.InputLine("Name:", "Rename Body");
    question.setInputText(name);
    if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
      String wanted = question.getInputText().strip();
      if (wanted.isEmpty() || bodies().without(name).find(wanted).isPresent()) {
        throw new InputException("Each body needs a name of its own; choose another.");
      }
      chosen = wanted;
      change("Rename", name, body -> body.named(wanted));
    }
  }
}
