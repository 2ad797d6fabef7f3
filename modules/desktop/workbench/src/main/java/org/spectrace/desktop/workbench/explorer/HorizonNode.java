package org.spectrace.desktop.workbench.explorer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import javax.swing.Action;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.map.Views;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.task.Dialogs;

/** A horizon in the explorer, with the colour that it has on sections. */
final class HorizonNode extends AbstractNode {
  private static final int ICON = 16;

  /** All that the node shows, so that it is renewed when any of it changes. */
  record Key(DataSet data, Horizon horizon, Color colour, boolean drawn) {
    static Key of(DataSet data, Horizon horizon) {
      String name = horizon.name();
      return new Key(data, horizon, data.curves().colour(name), data.curves().isDrawn(name));
    }
  }

  private final Key key;

  HorizonNode(Key key) {
    super(Children.LEAF);
    this.key = key;
    setDisplayName(Controls.plain(key.horizon().name()));
  }

  @Override
  public String getShortDescription() {
    Domain domain = key.data().volume().sampling().domain();
    return key.horizon()
        .range()
        .map(
            range ->
                key.horizon().picked().count()
                    + " picks, from "
                    + Numbers.brief(range.from())
                    + " to "
                    + Unit.TIME.format(range.to(), domain))
        .orElse("No picks");
  }

  @Override
  public Image getIcon(int type) {
    return new BaseMultiResolutionImage(icon(1), icon(2));
  }

  @Override
  public Action getPreferredAction() {
    return Controls.action(
        key.data().shape().cube() ? "Show Map" : "Show Profile",
        () -> Views.showHorizon(key.data(), key.horizon().name()));
  }

  @Override
  public Action[] getActions(boolean context) {
    DataSet data = key.data();
    String name = key.horizon().name();
    return new Action[] {
      getPreferredAction(),
      Controls.action("Show in Second View", () -> Views.showHorizonBeside(data, name)),
      Controls.action(
          key.drawn() ? "Hide on Sections" : "Draw on Sections",
          () -> data.curves().setDrawn(name, !key.drawn())),
      Controls.action(
          "Remove",
          () -> {
            if (Dialogs.confirm(
                "Remove " + name + "? Picks that are not in a file will be lost.", "Remove")) {
              data.horizons().remove(name);
            }
          })
    };
  }

  private Image icon(int scale) {
    BufferedImage image =
        new BufferedImage(ICON * scale, ICON * scale, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    Controls.figureStyle().prepare(g);
    g.scale(scale, scale);
    Shape wave = new CubicCurve2D.Double(2, 11, 6, -1, 10, 16, 14, 5);
    g.setColor(Color.GRAY);
    g.setStroke(
        new BasicStroke(key.drawn() ? 3.6f : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(wave);
    if (key.drawn()) {
      g.setColor(key.colour());
      g.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(wave);
    }
    g.dispose();
    return image;
  }
}
