package org.spectrace.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TracePathTest {
  @Test
  void passesThroughEachCornerOnceInStepsOfOneCell() {
    TracePath path = new TracePath("A", List.of(cell(0, 0), cell(1, 3), cell(1, 3), cell(3, 1)));
    assertThat(path.cells())
        .containsExactly(cell(0, 0), cell(0, 1), cell(1, 2), cell(1, 3), cell(2, 2), cell(3, 1));
  }

  private static TracePath.Cell cell(int row, int column) {
    return new TracePath.Cell(row, column);
  }
}
