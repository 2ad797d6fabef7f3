package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spectrace.desktop.api.figure.Region;

class ViewportTest {
  private final Viewport viewport = new Viewport();

  @BeforeEach
  void setExtent() {
    viewport.setExtent(100, 200);
  }

  @Test
  void zoomsAboutTheAnchor() {
    viewport.zoom(2, 4, 19.5, 99.5);
    assertThat(viewport.region()).isEqualTo(new Region(9.5, 59.5, 74.5, 124.5));
  }

  @Test
  void neverLeavesTheSection() {
    viewport.show(new Region(90, 110, -30, 10));
    assertThat(viewport.region()).isEqualTo(new Region(79.5, 99.5, -0.5, 39.5));
    viewport.zoom(0.01, 0.01, 0, 0);
    assertThat(viewport.region()).isEqualTo(new Region(-0.5, 99.5, -0.5, 199.5));
  }

  @Test
  void aPanelLinkedInTimeMovesOnlyTheTime() {
    Viewport panel = viewport.linkedInTime();
    panel.setExtent(10, 200);
    viewport.pick(new Viewport.Spot(70, 5));
    panel.pick(new Viewport.Spot(3, 150));
    panel.zoom(2, 2, -0.5, -0.5);

    assertThat(viewport.pick()).contains(new Viewport.Spot(70, 150));
    assertThat(viewport.region()).isEqualTo(new Region(-0.5, 99.5, -0.5, 99.5));
  }
}
