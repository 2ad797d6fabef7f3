package org.spectrace.wells.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.InputException;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

/** A well at 2500 m/s throughout, with its datum 30 m up. In the texts, ^ ends a line. */
class WellFormsTest {
  @TempDir private Path folder;
  private final Map<String, String> options = new HashMap<>();

  private void give(String option, String text) throws IOException {
    options.put(
        option,
        Files.writeString(folder.resolve(option + ".txt"), text.replace("^", "\n")).toString());
  }

  private void giveLogs(String header, String curves, String values) throws IOException {
    give(
        "well",
        "~V^VERS. 2.0:^~W^WELL. A-01 : WELL^"
            + header
            + "^~C^DEPT.M :^"
            + curves
            + "^~A^"
            + IntStream.rangeClosed(530, 1530)
                .mapToObj(depth -> depth + " " + values)
                .collect(Collectors.joining("^")));
  }

  private Well load(String option, String text) throws IOException {
    giveLogs("EKB.M 30 :", "DT.US/M :", "400");
    give(option, text);
    return LoadedWell.load(options).well();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DT.US/F : ^RHOB.G/C3 :|121.92 2.3",
        "DTS.us/ft : ^BATC.USEC/F : ^DRHO.G/CC : ^ZDEN.g/cm3 :|220 121.92 0.01 2.3",
        "AC.µs/m : ^DEN.K/M3 :|400 2300",
        "VP.km/s : ^RHOB.K/M :|2.5 2300",
        "DT. : ^RHOB. :|121.92 2.3",
        "DT.US/FT : ^RHOB.KG/M3 :|400 2.3",
        "DT.US/M : ^DT.US/M : ^RHOB.G/CC :|-999.25 400 2,3"
      })
  void sonicAndDensityAreFoundAndConverted(String curves, String values) throws IOException {
    giveLogs("", curves, values);
    Well well = LoadedWell.load(options).well();
    assertThat(well.log(Quantity.SONIC).orElseThrow().at(1000)).isCloseTo(400, within(1e-9));
    assertThat(well.log(Quantity.DENSITY).orElseThrow().at(1000)).isCloseTo(2300, within(1e-9));
  }

  @Test
  void aSonicThatCouldBeInEitherUnitNeedsTheOverride() throws IOException {
    giveLogs("", "DT. :^X1. :", "170 250");
    assertThatThrownBy(() -> LoadedWell.load(options)).hasMessageContaining("--sonic-unit");
    options.putAll(Map.of("sonic", "x1", "sonic-unit", "us-per-m"));
    LoadedWell loaded = LoadedWell.load(options);
    assertThat(loaded.well().log(Quantity.SONIC).orElseThrow().at(600)).isEqualTo(250);
    assertThat(loaded.notes()).anyMatch(note -> note.contains("--datum"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD,TWT^530,400^1530,1200",
        "TVDSS (m);OWT (s)^500,0;0,2^1500,0;0,6",
        "Time\tMeasured depth\r^0.2\t530\r^0.6\t1530\r^",
        "Measured Depth (ft) Two-way time (ms)^1738.84514 400^5019.68504 1200",
        "MD,TWT^530 m,400 ms^1530 m,1200 ms",
        "30 0^530 0.4^1530 1.2",
        "0 0^500 200^1500 600",
        "# Depth TVD SS OWT(sec) Depth TVD SS OWT(sec)^# 130 100 0.04 330 300 0.12^# 530 500 0.2 730 700 0.28^# 1530 1500 0.6",
        "# Petrel checkshots^VERSION 1^BEGIN HEADER^X^Y^Z^TWT picked^MD^Well^END HEADER^"
            + "5 6 -500 -400 -999 \"A 1\"^5 6 -1500 -1200 -999 \"A 1\"^7 8 -500 -450 -999 \"A 11\""
      })
  void checkShotsOfAnyFormGiveTheSameTimes(String table) throws IOException {
    List<CheckShot> shots = load("checkshots", table).checkShots();
    for (double depth : new double[] {530, 1530}) {
      assertThat(shots)
          .anyMatch(
              shot ->
                  Math.abs(shot.depth() - depth) < 1e-3
                      && Math.abs(shot.time() - 0.8 * (depth - 30)) < 1e-6);
    }
    assertThat(shots).allMatch(shot -> Math.abs(shot.time() - 0.8 * (shot.depth() - 30)) < 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MD,Time^1030,500|--checkshot-time",
        "Depth,TWT^530,400^1530,1200|--checkshot-depth",
        "MD,TWT (ms)^530,0.4^1530,1.2|--checkshot-unit",
        "Well,MD,TWT^B,530,400^C,530,400|--well-name",
        "1 2 3^4 5 6|titles"
      })
  void whatATableLeavesOpenIsAsked(String table, String wayOut) {
    assertThatThrownBy(() -> load("checkshots", table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(wayOut);
  }

  @Test
  void anInferenceAConflictAndALostRowAreTold() throws IOException {
    load("checkshots", "MD,Time^n/a,100^530,200^1530,600");
    assertThat(LoadedWell.load(options).notes())
        .anyMatch(note -> note.contains("taken as one-way"))
        .anyMatch(note -> note.contains("line 2"));
    options.put("checkshot-time", "two-way");
    assertThat(LoadedWell.load(options).notes())
        .anyMatch(note -> note.contains("agree with the sonic log as one-way"));
  }

  @Test
  void depthsBelowSeaLevelNeedADatum() throws IOException {
    give("checkshots", "TVDSS,TWT^500,400");
    assertThatThrownBy(() -> LoadedWell.load(options)).hasMessageContaining("--datum");
    options.put("datum", "25");
    assertThat(LoadedWell.load(options).well().checkShots())
        .containsExactly(new CheckShot(525, 400));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "600.5\tTop Chalk^900\tUnit 2",
        "600.5 Top Chalk^900 Unit 2",
        "Top Chalk 600,5^Unit 2 900,0",
        "Well Top MD (m)^A1 \"Top Chalk\" 600.5^A1 \"Unit 2\" 900^B1 Chalk 400",
        "Formation;Top (m)^Unit 2;900^Top Chalk;600,5",
        "Well,Top,TVDSS^A1,Top Chalk,570.5^,Unit 2,870^B1,Top Chalk,400",
        "VERSION 2^BEGIN HEADER^X^Y^Z^MD^Type^Surface^Well^END HEADER^"
            + "5 6 -570.5 600.5 Horizon \"Top Chalk\" \"A-01\"^5 6 -870 900 Horizon \"Unit 2\" \"A-01\""
      })
  void topsOfAnyFormGiveTheSameDepths(String table) throws IOException {
    assertThat(load("tops", table).tops())
        .containsExactly(new Top("Top Chalk", 600.5), new Top("Unit 2", 900));
  }

  /** A straight hole whose sine of inclination is 0.6, heading east on the grid. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD;Inclination;Azimuth^0;36,8699;90^1000;36,8699;90",
        "Azimuth (deg),Dev (deg),Depth (ft)^90,36.8699,0^90,36.8699,3280.84",
        "0 36.8699 90^1000 36.8699 90",
        "500000 6000000 -30 0^500600 6000000 770 1000",
        "500000 6000000 -30^500600 6000000 770",
        "MD,TVD,N/S (m),E/W (m)^0,0,0,0^1000,800,0,600",
        "# Grid convergence: 2^MD,INC,Azimuth (true)^0,36.8699,92^1000,36.8699,92",
        "# WELL TRACE FROM PETREL^#=====^MD X Y Z TVD AZIM_TN INCL AZIM_GN^#=====^"
            + "0 500000 6000000 30 0 92 36.8699 90^1000 500600 6000000 -770 800 92 36.8699 90",
        "MD X Y AZIM_TN INCL^0 500000 6000000 92 36.8699^1000 500600 6000000 92 36.8699"
      })
  void surveysOfAnyFormGiveTheSamePath(String table) throws IOException {
    Trajectory.Point end = load("deviation", table).trajectory().end();
    assertThat(new double[] {end.depth(), end.vertical(), end.east(), end.north()})
        .containsExactly(new double[] {1000, 800, 600, 0}, within(0.01));
  }

  @Test
  void aLogInFeetGivesItsUnitToTheDatumAndTheTables() throws IOException {
    give(
        "well",
        "~V^VERS. 1.2:^WRAP. YES:^~W^WELL. WELL: B 2^EKB. KELLY BUSHING: 100^~C^DEPT.F :^OWT.S :^GR.GAPI :^~A^2100^0.25 60^1100^0.125^50");
    give("tops", "Sand 1500");
    Well well = LoadedWell.load(options).well();
    assertThat(well.name()).isEqualTo("B 2");
    assertThat(well.datum()).isCloseTo(30.48, within(1e-9));
    assertThat(TimeDepth.of(well).timeAt(well.tops().get(0).depth())).isCloseTo(350, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 800^1 2 804",
        "10 800^11 804",
        "X,Y,Depth,TWT^5,6,900,800",
        "Name,X,Y,Z^Top,5,6,800",
        "CDP,TWT^1,800^2,804"
      })
  void aHorizonIsNoFileOfAWell(String table) throws IOException {
    give("picks", table);
    assertThat(WellFile.of(Path.of(options.get("picks")))).isEmpty();
  }
}
