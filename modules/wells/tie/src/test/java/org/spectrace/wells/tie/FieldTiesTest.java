package org.spectrace.wells.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.files.LoadedWell;

/** The figures on public wells in the manual's Results. */
class FieldTiesTest {
  private static String file(String name) {
    return PublicData.file("wells/" + name).toString();
  }

  private static Well torosa() {
    return LoadedWell.load(Map.of("well", file("poseidon/Torosa1_calibrated.las"))).well();
  }

  private static Well boreas() {
    return LoadedWell.load(
            Map.of(
                "well", file("poseidon/Boreas1Decim.las"),
                "deviation", file("poseidon/Boreas1_dev.txt"),
                "checkshots", file("poseidon/Boreas1_vel.txt")))
        .well();
  }

  private static Tie tie(Well well, String seismic, Map<String, String> options) {
    try (Volume volume = Volumes.open(PublicData.file(seismic))) {
      Tie tie = Tie.of(well, volume, options, Progress.NONE);
      System.out.println(tie.verdict() + " " + tie.details());
      return tie;
    }
  }

  @Test
  void torosaTiesInTheReferenceWindowAndByDefault() {
    Well well = torosa();
    for (Map<String, String> options :
        List.of(Map.of("time", "2460:2960", "ricker", "30"), Map.<String, String>of())) {
      Tie tie = tie(well, "wells/poseidon/Torosa1_seismic_alongwell.sgy", options);
      assertThat(tie.match().correlation()).isGreaterThanOrEqualTo(0.85);
      assertThat(tie.match().shift()).isCloseTo(9, within(2.0));
      assertThat(tie.verdict()).contains("ties:");
    }
  }

  /** An independent calculation gives 0.65 at +2 ms and -50 degrees. */
  @Test
  void boreasIsNoClearTie() {
    Tie tie =
        tie(
            boreas(),
            "wells/poseidon/Boreas1_seismic_alongwell.sgy",
            Map.of("time", "2720:3240", "ricker", "25"));
    assertThat(tie.match().correlation()).isCloseTo(0.65, within(0.05));
    assertThat(tie.match().shift()).isCloseTo(2, within(3.0));
    assertThat(tie.match().phase()).isCloseTo(-50, within(20.0));
    assertThat(tie.verdict()).doesNotContain("ties:");
  }

  @Test
  void f02WithItsCheckShotsDoesNotTie() {
    Well well =
        LoadedWell.load(
                Map.of(
                    "well",
                    file("f3/F02-1_logs.las"),
                    "checkshots",
                    file("f3/F02-1_checkshot.txt"),
                    "checkshot-time",
                    "two-way",
                    "at",
                    "362,336"))
            .well();
    for (Map<String, String> options :
        List.of(Map.of("time", "560:1240", "ricker", "40"), Map.<String, String>of())) {
      assertThat(tie(well, "real/f3_il362.sgy", options).verdict()).contains("does not tie");
    }
  }

  /** Australian logs against Canadian traces, each taken from another place and time. */
  @Test
  void aboutOneTraceInTwentyOfAnotherBasinIsCalledTied() {
    List<Well> wells = List.of(torosa(), boreas());
    try (Volume line = Volumes.open(PublicData.file("real/penobscot_xl1155.sgy"))) {
      long tied =
          IntStream.range(0, 120)
              .parallel()
              .filter(
                  trial -> {
                    float[][] trace = {line.trace(100 + trial * 149 % 400)};
                    Sampling moved =
                        new Sampling(trace[0].length, 4, 2000 - 20.0 * trial, Domain.TIME);
                    Volume other =
                        new MemoryVolume("other", moved, LineGeometry.ofTraces(1), trace);
                    return Tie.of(wells.get(trial % 2), other, Map.of(), Progress.NONE).tied();
                  })
              .count();
      System.out.println(tied + " of 120 traces of another basin tie");
      // At a true rate of 5%, more than 12 has a probability under 1%.
      assertThat(tied).isLessThanOrEqualTo(12);
    }
  }
}
