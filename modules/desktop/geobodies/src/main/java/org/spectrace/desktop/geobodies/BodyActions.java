package org.spectrace.desktop.geobodies;

import java.util.function.Consumer;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.kit.SplitView;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/** The menu entries for bodies. */
public final class BodyActions {
  private static final String MENU = "Menu/Analysis";
  private static final String ID = "org.spectrace.desktop.geobodies.";

  private BodyActions() {}

  @ActionID(category = "Bodies", id = ID + "Draw")
  @ActionRegistration(displayName = "Draw Body", lazy = false)
  @ActionReference(path = MENU, position = 610, separatorBefore = 600)
  public static Action draw() {
    return onCube(
        "Draw Body",
        work -> {
          BodyWindow.bringUp();
          work.draw();
        });
  }

  @ActionID(category = "Bodies", id = ID + "Grow")
  @ActionRegistration(displayName = "Grow Body", lazy = false)
  @ActionReference(path = MENU, position = 620)
  public static Action grow() {
    return onCube("Grow Body", BodyActions::startGrowing);
  }

  @ActionID(category = "Bodies", id = ID + "CrossPlot")
  @ActionRegistration(displayName = "Cross-plot Maps", lazy = false)
  @ActionReference(path = MENU, position = 630)
  public static Action crossPlot() {
    return onCube(
        "Cross-plot Maps",
        work -> {
          showMap(work.data());
          bringUp(CrossPlotWindow.ID);
        });
  }

  @ActionID(category = "Bodies", id = ID + "Export")
  @ActionRegistration(displayName = "Export Outlines", lazy = false)
  @ActionReference(path = "Menu/File", position = 337)
  public static Action export() {
    return new StudyAction(
        "Export Outlines…",
        study -> !Bodies.of(study.data()).all().isEmpty(),
        study -> OutlineFiles.export(BodyWork.of(study.data()), Bodies.of(study.data()).all()));
  }

  private static Action onCube(String name, Consumer<BodyWork> effect) {
    return new StudyAction(
        name,
        study -> study.data().shape().cube(),
        study -> effect.accept(BodyWork.of(study.data())));
  }

  static void startGrowing(BodyWork work) {
    showMap(work.data());
    BodyWindow.bringUp();
    work.data().workspace().take(new GrowTool(work));
  }

  static void showMap(DataSet data) {
    Study map = SplitView.forMap(data);
    if (!map.view().isMap()) {
      map.view().show(map.view().usualHorizon().orElse(View.Place.TIME));
    }
    map.activate();
  }

  static void bringUp(String id) {
    TopComponent window = WindowManager.getDefault().findTopComponent(id);
    window.open();
    window.requestVisible();
  }
}
