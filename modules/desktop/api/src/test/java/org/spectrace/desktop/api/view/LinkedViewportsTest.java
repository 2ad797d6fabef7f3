package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Positions;
import org.spectrace.desktop.api.view.LinkedViewports.Cell;
import org.spectrace.desktop.api.view.Viewport.Spot;

class LinkedViewportsTest {
  private static final int SAMPLES = 50;

  /** It passes 1, 1 twice. */
  private static final List<Cell> COURSE =
      List.of(new Cell(0, 0), new Cell(1, 1), new Cell(2, 2), new Cell(2, 1), new Cell(1, 1));

  private final LinkedViewports linked =
      new LinkedViewports(
          new CubeGeometry(
              IntStream.range(0, 9).map(i -> i / 3).toArray(),
              IntStream.range(0, 9).map(i -> i % 3).toArray(),
              Positions.UNKNOWN),
          SAMPLES,
          new Cell(0, 0));

  private static Viewport sized(Viewport viewport) {
    viewport.setExtent(COURSE.size(), SAMPLES);
    return viewport;
  }

  @Test
  void aPickOnAPathMovesTheSectionsAndStaysInItsColumn() {
    Viewport path = sized(linked.path(() -> COURSE));
    path.pick(new Spot(4, 30));

    assertThat(linked.crossing()).isEqualTo(new Cell(1, 1));
    assertThat(linked.inline().pick()).contains(new Spot(1, 30));
    assertThat(path.pick()).contains(new Spot(4, 30));
  }

  @Test
  void aPathHasThePickOnlyWhileItLiesOnIt() {
    Viewport path = sized(linked.path(() -> COURSE));
    linked.inline().pick(new Spot(2, 12));
    assertThat(path.pick()).isEmpty();

    linked.moveTo(new Cell(2, 1));
    assertThat(path.pick()).contains(new Spot(3, 12));
  }

  @Test
  void aFlattenedSectionSharesThePickAndTheCursorAtTheirTrueTimes() {
    Viewport flat = sized(linked.flattened(() -> COURSE, column -> 3 * column));
    flat.pick(new Spot(2, 20));
    assertThat(linked.inline().pick()).contains(new Spot(2, 26));

    linked.inline().pick(new Spot(1, 40));
    assertThat(flat.pick()).contains(new Spot(3, 31));

    flat.moveCursor(1, 10);
    assertThat(linked.cursor()).contains(new Cell(1, 1));
    assertThat(linked.inline().down().cursor()).isEqualTo(13);
  }

  @Test
  void onlyAnUnflattenedPathZoomsInTimeWithTheSections() {
    Viewport path = sized(linked.path(() -> COURSE));
    Viewport flat = sized(linked.flattened(() -> COURSE, column -> 1));
    linked.inline().zoom(1, 2, 0, -0.5);

    assertThat(path.region().bottom()).isEqualTo(24.5);
    assertThat(flat.region().bottom()).isEqualTo(49.5);
  }
}
