package org.spectrace.desktop.paths;

import java.util.List;
import javax.swing.Action;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.PathFile;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ExplorerItems;
import org.spectrace.desktop.model.Study;

/** Lists arbitrary lines in the explorer. */
@ServiceProvider(service = ExplorerItems.class, position = 200)
public final class LineItems implements ExplorerItems<TracePath> {
  @Override
  public List<TracePath> keys(DataSet data) {
    return Lines.of(data).all();
  }

  @Override
  public Node node(DataSet data, TracePath line) {
    Action[] actions = {
      Controls.action("Show", () -> LineActions.show(data.frontStudy(), line.name())),
      Controls.action(
          "Rename…",
          () ->
              Dialogs.askForName("Rename Line", line.name())
                  .ifPresent(name -> rename(data, line, name))),
      Controls.action("Export Corners…", () -> export(data, line)),
      Controls.action("Remove", () -> data.edit("Remove", Lines.of(data).without(line)))
    };
    AbstractNode node =
        new AbstractNode(Children.LEAF) {
          @Override
          public Action[] getActions(boolean context) {
            return actions.clone();
          }

          @Override
          public Action getPreferredAction() {
            return actions[0];
          }
        };
    node.setDisplayName(Controls.plain(line.name()));
    node.setShortDescription(
        line.corners().size()
            + " corners, "
            + line.traces(data.volume().geometry()).length
            + " traces");
    node.setIconBaseWithExtension("org/spectrace/desktop/paths/path.svg");
    return node;
  }

  private static void rename(DataSet data, TracePath line, String wanted) {
    String name = Lines.of(data).freeName(wanted);
    List<Study> showing =
        data.studies().stream()
            .filter(study -> study.view().place().equals(LineViews.placeOf(line.name())))
            .toList();
    data.edit("Rename", Lines.of(data).replacing(line, new TracePath(name, line.corners())));
    showing.forEach(study -> study.view().show(LineViews.placeOf(name)));
  }

  private static void export(DataSet data, TracePath line) {
    Volume volume = data.volume();
    Choosers.save(
        "Export Corners",
        line.name(),
        "csv",
        file ->
            new Job("Exporting " + line.name())
                .run(
                    progress -> {
                      PathFile.write(
                          line,
                          volume.geometry(),
                          Destination.of(List.of(file), volume.file().stream().toList(), true));
                      return "Exported " + file + ".";
                    },
                    Status::show));
  }
}
