package org.spectrace.desktop.paths;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.CornerTool;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.kit.SplitView;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** View &gt; Arbitrary Line. */
@ActionID(category = "View", id = "org.spectrace.desktop.paths.Lines")
@ActionRegistration(displayName = "Arbitrary Line", lazy = false)
@ActionReference(path = "Menu/View", position = 6)
public final class LineActions extends LiveMenu {
  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Arbitrary Line");
    StudyAction.study()
        .filter(study -> study.data().shape().cube())
        .ifPresent(
            study -> {
              menu.add(
                  Controls.action(
                      "Draw on a Map",
                      () ->
                          CornerTool.drawLine(
                              study, "the line", (map, corners) -> add(map, "Line", corners))));
              menu.add(
                  Controls.action(
                      "Through Wells…",
                      () ->
                          Dialogs.attempt(
                              () ->
                                  WellRoute.ask(study.data())
                                      .ifPresent(
                                          route -> add(study, route.name(), route.corners())))));
              menu.add(
                  Controls.action(
                      "From a File…",
                      () ->
                          Choosers.open("Import Corners", "csv")
                              .ifPresent(file -> read(study, file))));
            });
    menu.setEnabled(menu.getItemCount() > 0);
    return List.of(menu);
  }

  /** A map stays in sight, and the line opens in the other part of the window. */
  static void show(Study front, String name) {
    Study study = front.view().isMap() ? SplitView.sectionPartnerOf(front) : front;
    study.view().show(LineViews.placeOf(name));
    study.activate();
  }

  private static void add(Study study, String wanted, List<TracePath.Cell> corners) {
    DataSet data = study.data();
    String name = Lines.of(data).freeName(wanted);
    data.edit("New Line", Lines.of(data).with(name, corners));
    show(study, name);
  }

  private static void read(Study study, Path file) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    new Job("Importing " + file.getFileName())
        .run(
            progress -> HorizonFiles.readPath(file, study.data().volume(), Map.of(), warnings::add),
            line -> {
              if (study.isOpen()) {
                add(study, line.name(), line.corners());
                Status.show("Imported " + line.name() + ".", warnings);
              }
            });
  }
}
