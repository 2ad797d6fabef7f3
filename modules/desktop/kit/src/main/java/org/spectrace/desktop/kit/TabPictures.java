package org.spectrace.desktop.kit;

import java.awt.Component;
import java.awt.Container;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import org.openide.windows.TopComponent;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.DisplayMenu;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.model.Study;

/** The pictures in a study's tab, whichever viewer made them. */
public record TabPictures(Container root) {
  /** The tab that publishes the study. */
  public static Optional<TabPictures> of(Study study) {
    return TopComponent.getRegistry().getOpened().stream()
        .filter(
            window ->
                !(window instanceof SideWindow)
                    && study.equals(window.getLookup().lookup(Study.class)))
        .findFirst()
        .map(TabPictures::new);
  }

  /** A component and everything in it. */
  public static Stream<Component> within(Component component) {
    Component[] children =
        component instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Stream.of(children).flatMap(TabPictures::within));
  }

  public <T> List<T> showing(Class<T> type) {
    return within(root)
        .filter(Component::isShowing)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Whether a picture in sight is out of date. */
  public boolean isBusy() {
    return showing(SectionView.class).stream().anyMatch(SectionView::isBusy);
  }

  /** The maps in sight that are up to date, as they are drawn. The input's comes last. */
  public List<SectionFigure> maps() {
    return showing(SectionView.class).stream()
        .filter(view -> view.section().filter(Section::isMap).isPresent())
        .flatMap(view -> view.figure().stream())
        .sorted(
            Comparator.comparing(
                map -> !map.section().isBlend() && map.section().output().equals(Output.SEISMIC)))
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
