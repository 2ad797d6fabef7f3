package org.spectrace.desktop.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Volume;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Overburden;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

class WellsPartTest {
  private static final Volume VOLUME = MemoryVolume.line(4, new float[8]);

  /** The packed arrays are 100, 101 and 50, NaN, by Python's struct, zlib and base64. */
  private static final String FIRST_VERSION =
      """
      [{"name":"A","at":[7],"datum":30,"stations":[[0,0,0],[900,20,45]],
        "depths":["eJxziGQAA4dIBzANAA82AXM="],
        "logs":[{"name":"GR","unit":"API","description":"Gamma","depths":0,"values":"eJxz8GQAg/ofEBoAExcCAQ=="}],
        "chosen":{"GAMMA_RAY":"GR"},"tops":[[100.5,"Sand"]],"checkShots":[[800,700]],
        "seismicDatum":5,"waterDepth":40,"waterVelocity":1500,"replacementVelocity":1900,
        "shift":4,"anchors":[[600,540]],"shownLog":"GR","drawn":false,"options":{"at":"7"}}]
      """;

  private static final Well WELL =
      new Well(
          "A",
          new Head.Lines(Double.NaN, 7),
          30,
          Trajectory.surveyed(List.of(new Trajectory.Station(900, 20, 45))),
          List.of(
              new Log(
                  "GR", "API", "Gamma", new double[] {100, 101}, new double[] {50, Double.NaN})),
          Map.of(Quantity.GAMMA_RAY, "GR"),
          List.of(new Top("Sand", 100.5)),
          List.of(new CheckShot(800, 700)),
          new Overburden(5, 40, 1500, 1900),
          new Alignment(4, List.of(new CheckShot(600, 540))));

  private final WellsPart part = new WellsPart();

  @Test
  void theFirstVersionOpensWhole() {
    assertThat(part.read(FIRST_VERSION, 1, VOLUME, Map.of()).entries())
        .containsExactly(new Wells.Entry(WELL, "GR", false, Map.of("at", "7")));
  }

  @Test
  void everyKindOfHeadAndPathComesBackAsItWas() {
    Wells wells =
        new Wells(List.of())
            .with(WELL)
            .with(WELL.with("B", new Head.Coordinates(1.5, 2, Optional.of(Positions.Measure.FEET))))
            .with(
                new Well(
                    "C",
                    new Head.Unknown(),
                    0,
                    Trajectory.through(List.of(new Trajectory.Point(5, 4, 3, 0))),
                    List.of(),
                    Map.of(),
                    List.of(),
                    List.of(),
                    Overburden.USUAL,
                    Alignment.NONE));
    assertThat(part.read(part.write(wells), 1, VOLUME, Map.of())).isEqualTo(wells);
  }

  @Test
  void aRecalledWellThatDiffersIsKeptBesideItsNamesake() {
    Wells held = new Wells(List.of()).with(WELL);
    assertThat(part.merged(held, held)).isEqualTo(held);
    assertThat(part.merged(held, held.with(WELL.with(Alignment.NONE))).all())
        .extracting(Well::name)
        .containsExactly("A", "A (2)");
  }

  @Test
  void damagedTextGetsASentence() {
    assertThatThrownBy(() -> part.read("[{}]", 1, VOLUME, Map.of()))
        .isInstanceOf(InputException.class);
  }
}
