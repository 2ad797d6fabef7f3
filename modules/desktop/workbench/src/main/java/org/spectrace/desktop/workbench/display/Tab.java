package org.spectrace.desktop.workbench.display;

import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.DisplayMenu;
import org.spectrace.desktop.api.view.SectionView;

/** The pictures in a study's tab, whichever viewer made them. */
public record Tab(Container root) {
  /** The tab being worked in, even while a side window has the focus. */
  static Optional<Tab> current() {
    WindowManager windows = WindowManager.getDefault();
    return Optional.ofNullable(TopComponent.getRegistry().getActivated())
        .filter(windows::isOpenedEditorTopComponent)
        .or(
            () ->
                Optional.ofNullable(windows.findMode("editor")).map(Mode::getSelectedTopComponent))
        .map(Tab::new);
  }

  /** A component and everything in it. */
  static Stream<Component> within(Component component) {
    Component[] children =
        component instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Stream.of(children).flatMap(Tab::within));
  }

  <T> List<T> showing(Class<T> type) {
    return within(root)
        .filter(Component::isShowing)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Shows all of each section or map. */
  public void showAll() {
    showing(SectionView.class).forEach(view -> view.viewport().showAll());
  }

  /** Adds the drawing choices for the pictures in sight. */
  public void fill(JPopupMenu menu) {
    List<SectionView> views = showing(SectionView.class);
    if (!views.isEmpty()) {
      List<Section> sections =
          views.stream()
              .flatMap(view -> view.figure().stream())
              .map(SectionFigure::section)
              .toList();
      new DisplayMenu(views.get(0).viewport().display(), root).fill(menu, sections);
    }
  }
}
