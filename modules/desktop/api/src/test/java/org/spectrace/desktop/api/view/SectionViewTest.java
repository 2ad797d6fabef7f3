package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;

class SectionViewTest {
  private final Viewport viewport = new Viewport();
  private final SectionView view = new SectionView(viewport);

  @BeforeEach
  void showSection() {
    viewport.setExtent(20, 50);
    view.setSize(500, 700);
    view.show(
        Section.of(
            Output.SEISMIC,
            Domain.TIME,
            Ruler.of("Trace", "", 20, i -> i),
            Ruler.of(Sampling.inTime(50, 4)),
            new float[20][50]));
  }

  @Test
  void aClickPicks() {
    drag(7, 31, 7, 31);
    assertThat(viewport.pick()).contains(new Viewport.Spot(7, 31));
  }

  @Test
  void aDragPansAndPicksNothing() {
    viewport.show(new Region(5, 15, 10, 30));
    drag(10, 20, 8, 25);
    assertThat(viewport.region().left()).isCloseTo(7, within(0.1));
    assertThat(viewport.region().top()).isCloseTo(5, within(0.1));
    assertThat(viewport.pick()).isEmpty();
  }

  @Test
  void aDragOnASelectingViewSelectsUpToTheEdge() {
    view.setSelecting(true);
    drag(12, 40, 3, 60);
    assertThat(viewport.selection())
        .contains(new Viewport.Selection(new Span(3, 13), new Span(40, 50)));
  }

  private void drag(int column, int sample, int toColumn, int toSample) {
    SectionFigure figure = view.figure().orElseThrow();
    send(MouseEvent.MOUSE_PRESSED, figure.x(column), figure.y(sample));
    send(MouseEvent.MOUSE_DRAGGED, figure.x(toColumn), figure.y(toSample));
    send(MouseEvent.MOUSE_RELEASED, figure.x(toColumn), figure.y(toSample));
  }

  private void send(int id, double x, double y) {
    view.dispatchEvent(
        new MouseEvent(view, id, 0, 0, (int) x, (int) y, 0, 0, 1, false, MouseEvent.BUTTON1));
  }
}
