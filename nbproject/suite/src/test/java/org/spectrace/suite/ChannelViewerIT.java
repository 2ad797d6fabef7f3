package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.testkit.PublicData;

/** The tutorial's last step, on the real channel of the F3 cube. */
class ChannelViewerIT {
  @Test
  void mapsTheRealChannelAndCutsASectionThroughIt(@TempDir Path folder) throws Exception {
    String cube = PublicData.file("real/f3_channel_cube.sgy").toString();
    try (RunningDesktop desktop = RunningDesktop.asShipped(folder.resolve("user"), cube)) {
      desktop.seed(640, 555, 121);
      desktop.menu("Analysis", "Channel Thickness");
      desktop.menu("Window", "Parameters");
      desktop.enter("channel-thickness --bridge", "25");
      // Where inline 637 crosses the axis, the tracked peak lies about 14 ms below its banks.
      String map = "Channel Thickness, Estimated Wavelet";
      RunningDesktop.await(() -> desktop.trace(map, 48)[63] > 0);
      assertThat(desktop.trace(map, 48)[63]).isBetween(10.0, 18.0);
      assertThat(Arrays.stream(desktop.trace(map, 10)).filter(value -> value > 0)).isEmpty();
      assertThat(energy(desktop.trace("Residual", 48)))
          .isLessThan(energy(desktop.trace("Bedding Taken Out", 48)));
    }
  }

  private static double energy(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
