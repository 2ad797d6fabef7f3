package org.spectrace.desktop.tracking.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.horizon.Event;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.CornerTool;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;

/** The menus that edit a horizon, in the Horizon menu and the Tracking window. */
@ActionID(category = "Horizon", id = "org.spectrace.desktop.tracking.Repair")
@ActionRegistration(displayName = "Edit Horizon", lazy = false)
@ActionReference(path = "Menu/Horizon", position = 540)
public final class RepairMenus extends LiveMenu {
  private static final int[] SMOOTHINGS = {1, 2, 3, 5, 10, 20};

  @Override
  protected List<JComponent> items() {
    Optional<Study> study = StudyAction.study();
    return List.of(whole(study), inPolygon(study));
  }

  static JMenu whole(Optional<Study> front) {
    return menu(
        "Edit Whole Horizon",
        front,
        (menu, study, horizon) ->
            addRepairs(menu, repair -> start(study, horizon.name(), repair, trace -> true)));
  }

  static JMenu inPolygon(Optional<Study> front) {
    return menu(
        "Edit in Polygon",
        front.filter(study -> study.data().shape().cube()),
        (menu, study, horizon) -> {
          Consumer<Repair> draw =
              repair ->
                  CornerTool.drawPolygon(
                      study,
                      "the area of " + horizon.name() + " to " + repair.verb(),
                      (map, corners) ->
                          start(
                              study.isOpen() ? study : map,
                              horizon.name(),
                              repair,
                              Area.inside(horizon.geometry(), corners)));
          add(menu, Repair.ERASE.title(), Repair.ERASE, draw);
          add(menu, Repair.RETRACK.title(), Repair.RETRACK, draw);
          addRepairs(menu, draw);
        });
  }

  private interface Contents {
    void addTo(JMenu menu, Study study, Horizon horizon);
  }

  /** A menu that is headed by the name of the horizon that it acts on. */
  private static JMenu menu(String title, Optional<Study> front, Contents contents) {
    JMenu menu = new JMenu(title);
    Optional<Horizon> horizon =
        front.flatMap(study -> new TrackingSettings(study).horizonToRepair());
    horizon.ifPresent(chosen -> contents.addTo(menu, front.orElseThrow(), chosen));
    menu.setEnabled(horizon.isPresent());
    horizon.ifPresent(
        chosen -> {
          menu.insert(new JMenuItem(Controls.plain(chosen.name())), 0).setEnabled(false);
          menu.insertSeparator(1);
        });
    return menu;
  }

  private static void addRepairs(JMenu menu, Consumer<Repair> chosen) {
    add(menu, Repair.FILL.title(), Repair.FILL, chosen);
    JMenu smooth = new JMenu("Smooth");
    for (int reach : SMOOTHINGS) {
      add(
          smooth,
          reach + (reach == 1 ? " Trace" : " Traces") + " Each Side",
          Repair.smooth(reach),
          chosen);
    }
    menu.add(smooth);
    Stream.of(Event.values())
        .map(Repair::snap)
        .forEach(snap -> add(menu, snap.title(), snap, chosen));
  }

  private static void add(JMenu menu, String text, Repair repair, Consumer<Repair> chosen) {
    menu.add(Controls.action(text, () -> chosen.accept(repair)));
  }

  /** The window comes into sight, because it tells and marks what changed. */
  private static void start(Study study, String horizon, Repair repair, IntPredicate area) {
    TrackingWindow.take(TrackingTool.Use.LOOK);
    HorizonEditor.get().repair(study, horizon, repair, area);
  }
}
