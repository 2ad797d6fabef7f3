package org.spectrace.desktop.wells.importing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.event.ActionEvent;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.util.HelpCtx;
import org.openide.util.Lookup;
import org.openide.util.actions.Presenter;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.wells.CurrentWell;
import org.spectrace.desktop.wells.WellCommand;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.desktop.wells.display.Course;
import org.spectrace.desktop.wells.display.WellOverlay;
import org.spectrace.wells.model.Log;

/** A well in the explorer. */
final class WellNode extends AbstractNode {
  private static final int ICON = 16;

  private final DataSet data;
  private final Wells.Entry entry;

  WellNode(DataSet data, Wells.Entry entry) {
    super(Children.LEAF);
    this.data = data;
    this.entry = entry;
    setDisplayName(Controls.plain(entry.name()));
    setShortDescription(Controls.plain(Reading.contents(entry.well())));
  }

  /** Makes a well current and picks it, which brings its logs beside the time-frequency panel. */
  static void goTo(DataSet data, String name) {
    CurrentWell.choose(data, name);
    Wells.of(data)
        .find(name)
        .flatMap(entry -> Course.of(data, entry.well()))
        .filter(Course::isNearData)
        .ifPresent(course -> course.pickIn(data));
  }

  @Override
  public Image getIcon(int type) {
    return new BaseMultiResolutionImage(icon(1), icon(2));
  }

  @Override
  public HelpCtx getHelpCtx() {
    return new HelpCtx("wells");
  }

  @Override
  public Action getPreferredAction() {
    return Controls.action("Go to Well", this::show);
  }

  private void show() {
    if (Course.of(data, entry.well()).filter(Course::isNearData).isEmpty()) {
      Dialogs.warn(
          entry.name()
              + " is not near any trace of "
              + data.volume().name()
              + "; choose Edit in its menu to place it.");
      return;
    }
    if (!entry.drawn()) {
      change("Draw Well", entry.drawing(true));
    }
    data.frontStudy().activate();
    goTo(data, entry.name());
    TopComponent panel = WindowManager.getDefault().findTopComponent("SpectraceTrace");
    if (panel != null) {
      panel.open();
      panel.requestVisible();
    }
  }

  @Override
  public Action[] getActions(boolean context) {
    List<Action> actions = new ArrayList<>(List.of(getPreferredAction(), new LogMenu()));
    for (WellCommand command : Lookup.getDefault().lookupAll(WellCommand.class)) {
      actions.add(
          Controls.action(
              command.title(),
              () -> {
                CurrentWell.choose(data, entry.name());
                Dialogs.attempt(() -> command.run(data, entry));
              }));
    }
    actions.add(Controls.action("Edit…", () -> WellDialog.edit(data, Optional.of(entry))));
    actions.add(
        Controls.action(
            entry.drawn() ? "Hide" : "Draw",
            () ->
                change(entry.drawn() ? "Hide Well" : "Draw Well", entry.drawing(!entry.drawn()))));
    actions.add(
        Controls.action(
            "Remove",
            () -> {
              data.edit("Remove Well", Wells.of(data).without(entry.name()));
              Status.show("Removed " + entry.name() + "; Undo brings it back.");
            }));
    return actions.toArray(Action[]::new);
  }

  private void change(String title, Wells.Entry changed) {
    data.edit(title, Wells.of(data).with(entry.name(), changed));
  }

  /** Chooses the log that sections show. */
  private final class LogMenu extends AbstractAction implements Presenter.Popup {
    LogMenu() {
      super("Show Log");
    }

    @Override
    public JMenuItem getPopupPresenter() {
      JMenu menu = new JMenu("Show Log");
      Stream.concat(Stream.of(""), entry.well().logs().stream().map(Log::name))
          .forEach(
              log -> {
                JMenuItem item =
                    new JRadioButtonMenuItem(
                        Controls.action(
                            log.isEmpty() ? "None" : Controls.plain(log),
                            () -> change("Show Log", entry.showing(log))));
                item.setSelected(log.equals(entry.shownLog()));
                menu.add(item);
              });
      return menu;
    }

    /** Only the items of its menu act. */
    @Override
    public void actionPerformed(ActionEvent event) {}
  }

  /** A derrick above its hole. */
  private Image icon(int scale) {
    BufferedImage image =
        new BufferedImage(ICON * scale, ICON * scale, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    Controls.figureStyle().prepare(g);
    g.scale(scale, scale);
    Shape derrick = new Polygon(new int[] {8, 12, 4}, new int[] {1, 9, 9}, 3);
    if (entry.drawn()) {
      g.setColor(WellOverlay.PATH);
      g.fill(derrick);
    }
    g.setColor(Color.GRAY);
    g.setStroke(new BasicStroke(1.3f));
    g.draw(derrick);
    g.drawLine(8, 9, 8, 15);
    g.dispose();
    return image;
  }
}
