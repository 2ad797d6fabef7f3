package org.spectrace.desktop.geobodies;

import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** A side window with a panel for the cube in front. It computes only while it is in sight. */
abstract class CubeWindow extends SideWindow {
  /** A window's content for one cube. */
  interface Content {
    JComponent component();

    void refresh();

    /** Stops its work, until the next {@link #refresh}. */
    void rest();
  }

  private final Function<BodyWork, Content> maker;
  private @Nullable DataSet data;
  private @Nullable Content content;
  private boolean inSight;

  CubeWindow(String name, String helpPage, Function<BodyWork, Content> maker) {
    super(name, helpPage);
    this.maker = maker;
  }

  @Override
  protected final void refresh() {
    DataSet now = study().map(Study::data).filter(front -> front.shape().cube()).orElse(null);
    if (now != data) {
      Content old = content;
      data = now;
      content = now == null ? null : maker.apply(BodyWork.of(now));
      Optional.ofNullable(old).ifPresent(Content::rest);
    }
    if (content == null) {
      setContent(
          hint(
              "This window works on the maps of a cube. Open one, or bring its tab to the front."));
    } else if (inSight) {
      setContent(content.component());
      content.refresh();
    }
  }

  @Override
  protected final void componentShowing() {
    inSight = true;
    refresh();
  }

  @Override
  protected final void componentHidden() {
    inSight = false;
    Optional.ofNullable(content).ifPresent(Content::rest);
  }
}
