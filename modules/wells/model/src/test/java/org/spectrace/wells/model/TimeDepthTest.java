package org.spectrace.wells.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;

/** The sonic runs from 1030 to 2030 m, at 2500 m/s in its upper half and 4000 m/s in its lower. */
class TimeDepthTest {
  private static Well well(Trajectory path, Overburden above, boolean sonic, CheckShot... shots) {
    double[] depths = IntStream.rangeClosed(0, 10_000).mapToDouble(i -> 1030 + i / 10.0).toArray();
    double[] slowness = Arrays.stream(depths).map(depth -> depth < 1530 ? 400 : 250).toArray();
    slowness[100] = 990;
    Arrays.fill(slowness, 2000, 2500, Double.NaN);
    return new Well(
        "A",
        new Head.Unknown(),
        30,
        path,
        List.of(new Log("DT", "us/m", "", depths, slowness)),
        sonic ? Map.of(Quantity.SONIC, "DT") : Map.of(),
        List.of(),
        List.of(shots),
        above,
        Alignment.NONE);
  }

  private static TimeDepth times(boolean sonic, CheckShot... shots) {
    return TimeDepth.of(well(Trajectory.VERTICAL, Overburden.USUAL, sonic, shots));
  }

  private static void assertTime(TimeDepth times, double depth, double time) {
    assertThat(times.timeAt(depth)).as("at %s m", depth).isCloseTo(time, within(0.05));
    assertThat(times.depthAt(time)).isCloseTo(depth, within(0.1));
  }

  @Test
  void aSonicAloneHangsBelowWaterAndReplacementRock() {
    TimeDepth times =
        TimeDepth.of(well(Trajectory.VERTICAL, new Overburden(0, 300, 1500, 1750), true));
    assertTime(times, 330, 400);
    assertTime(times, 1030, 1200);
    assertTime(times, 2030, 1200 + 400 + 250);
  }

  @Test
  void onLandTimeStartsAtTheSeismicDatum() {
    assertTime(
        TimeDepth.of(well(Trajectory.VERTICAL, new Overburden(200, 0, 1500, 2400), true)),
        1030,
        1000);
  }

  @ParameterizedTest
  @CsvSource({"1530, 1500", "830, 940", "2230, 1850"})
  void oneCheckShotInAboveOrBelowTheLogHangsIt(double depth, double time) {
    TimeDepth times = times(true, new CheckShot(depth, time));
    assertTime(times, 30, 0);
    assertTime(times, 1030, 1100);
    assertTime(times, 2030, 1750);
  }

  @Test
  void driftIsTakenOutBetweenCheckShotsAndTheSonicsDetailStays() {
    TimeDepth times =
        times(
            true,
            new CheckShot(530, 600),
            new CheckShot(1030, 1000),
            new CheckShot(2030, 1000 + 1.1 * 650));
    assertTime(times, 780, 800);
    assertTime(times, 1530, 1000 + 1.1 * 400);
    assertTime(times, 2030, 1715);
  }

  @Test
  void repeatedCheckShotsAreAveraged() {
    TimeDepth times =
        times(
            false, new CheckShot(1030, 998), new CheckShot(1030, 1002), new CheckShot(2030, 1600));
    assertTime(times, 530, 500);
    assertTime(times, 1530, 1300);
  }

  @Test
  void aSlantedHoleAddsOnlyItsVerticalPart() {
    Trajectory slanted = Trajectory.surveyed(List.of(new Trajectory.Station(0, 60, 0)));
    TimeDepth times = TimeDepth.of(well(slanted, Overburden.USUAL, true));
    assertTime(times, 2030, (515 - 30) + 650 / 2.0);
  }

  @Test
  void aTieShiftsOrStretchesTheTimes() {
    TimeDepth times = times(false, new CheckShot(2030, 2000));
    assertTime(times.aligned(new Alignment(8, List.of())), 530, 508);
    TimeDepth stretched =
        times.aligned(
            new Alignment(8, List.of(new CheckShot(1531, 1521), new CheckShot(531, 501))));
    assertTime(stretched, 130, 100);
    assertTime(stretched, 1031, 1011);
    assertTime(stretched, 2030, 2020);
  }

  @Test
  void aWellWithNoSourceOfTimesIsRefused() {
    assertThatThrownBy(() -> times(false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--checkshots");
  }
}
