package org.spectrace.desktop.tracking.horizons;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.Action;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.SplitView;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** A horizon in the explorer, with the colour that it has on sections. */
final class HorizonNode extends AbstractNode {
  private static final int ICON = 16;

  private final DataSet data;
  private final Horizons.Entry entry;

  HorizonNode(DataSet data, Horizons.Entry entry) {
    super(Children.LEAF);
    this.data = data;
    this.entry = entry;
    setDisplayName(Controls.plain(entry.name()));
  }

  @Override
  public String getShortDescription() {
    Domain domain = data.volume().sampling().domain();
    return entry
        .horizon()
        .range()
        .map(
            range ->
                entry.horizon().picked().count()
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
        data.shape().cube() ? "Show Map" : "Show Profile", () -> showIn(SplitView.forMap(data)));
  }

  @Override
  public Action[] getActions(boolean context) {
    String name = entry.name();
    return new Action[] {
      getPreferredAction(),
      Controls.action("Show in Second View", () -> showIn(SplitView.partnerOf(data.frontStudy()))),
      Controls.action(
          "Flatten On It", () -> FlattenMenu.flatten(data.frontStudy(), Optional.of(name))),
      Controls.action(
          entry.drawn() ? "Hide on Sections" : "Draw on Sections",
          () ->
              data.edit(
                  entry.drawn() ? "Hide" : "Draw",
                  Horizons.of(data).drawing(name, !entry.drawn()))),
      Controls.action(
          "Remove",
          () -> {
            data.edit("Remove", Horizons.of(data).without(name));
            Status.show("Removed " + name + "; Undo brings it back.");
          })
    };
  }

  private void showIn(Study study) {
    study.view().show(HorizonMaps.placeOf(entry.name()));
    study.activate();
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
        new BasicStroke(entry.drawn() ? 3.6f : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(wave);
    if (entry.drawn()) {
      g.setColor(Curve.colour(entry.colour()));
      g.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(wave);
    }
    g.dispose();
    return image;
  }
}
