package org.spectrace.desktop.wells.tying;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.MemoryVolume;

class TieSettingsTest {
  @Test
  void textOfVersionOneOpensWhole() {
    String text = "{\"W1\":{\"phase\":\"0\",\"time\":\"100:600\"}}";
    TieSettings.Part part = new TieSettings.Part();
    TieSettings read = part.read(text, 1, MemoryVolume.line(4, new float[8]), Map.of());
    assertThat(read.byWell()).isEqualTo(Map.of("W1", Map.of("phase", "0", "time", "100:600")));
    assertThat(part.write(read)).isEqualTo(text);
  }
}
