package org.spectrace.desktop.geobodies;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ExplorerItems;

/** Lists bodies in the explorer, each with the colour that it has on maps. */
@ServiceProvider(service = ExplorerItems.class, position = 500)
public final class BodyItems implements ExplorerItems<Body> {
  private static final int ICON = 16;

  @Override
  public List<Body> keys(DataSet data) {
    return data.shape().cube() ? Bodies.of(data).all() : List.of();
  }

  @Override
  public Node node(DataSet data, Body body) {
    Node node =
        new AbstractNode(Children.LEAF) {
          @Override
          public Image getIcon(int type) {
            return new BaseMultiResolutionImage(icon(body, 1), icon(body, 2));
          }

          @Override
          public Action getPreferredAction() {
            return Controls.action(
                "Measure",
                () -> {
                  BodyWork.of(data).choose(body.name());
                  BodyActions.showMap(data);
                  BodyWindow.bringUp();
                });
          }

          @Override
          public Action[] getActions(boolean context) {
            return Stream.concat(
                    Stream.of(getPreferredAction()), BodyWork.of(data).actionsOn(body).stream())
                .toArray(Action[]::new);
          }
        };
    node.setDisplayName(Controls.plain(body.name()));
    return node;
  }

  private static Image icon(Body body, int scale) {
    BufferedImage image =
        new BufferedImage(ICON * scale, ICON * scale, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    Controls.figureStyle().prepare(g);
    g.scale(scale, scale);
    Shape patch = new Polygon(new int[] {2, 6, 13, 14, 9, 4}, new int[] {8, 3, 2, 7, 13, 13}, 6);
    if (body.drawn()) {
      g.setColor(body.paint());
      g.fill(patch);
    }
    g.setColor(Color.GRAY);
    g.draw(patch);
    g.dispose();
    return image;
  }
}
