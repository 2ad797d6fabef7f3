package org.spectrace.desktop.geobodies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spectrace.bodies.BinSize;
import org.spectrace.bodies.Velocity;

class BodiesPartTest {
  private static final String VERSION_1 =
      """
      {"bin":"25x12.5","bodies":[{"name":"Channel","colour":2,"drawn":false,\
      "outline":"MULTIPOLYGON (((1 1, 1 3, 4 3, 4 1, 1 1)))",\
      "options":{"map":"Thickness on Top","velocity":"2400"}}]}""";

  @Test
  void version1OpensWholeAndIsWrittenBack() {
    BodiesPart part = new BodiesPart();
    Bodies bodies = part.read(VERSION_1, 1, null, Map.of());
    assertThat(bodies.bin()).contains(new BinSize(25, 12.5));
    assertThat(bodies.find("Channel").flatMap(Body::velocity).map(Velocity::best)).contains(2400.0);
    assertThat(part.write(bodies)).isEqualTo(VERSION_1);
  }

  @Test
  void aRecalledBodyThatDiffersIsKeptBesideItsNamesake() {
    BodiesPart part = new BodiesPart();
    Bodies held = part.read(VERSION_1, 1, null, Map.of());
    Bodies other = part.read(VERSION_1.replace("4 3", "5 3"), 1, null, Map.of());
    assertThat(part.merged(held, held)).isEqualTo(held);
    assertThat(part.merged(held, other).names()).containsExactly("Channel", "Channel 2");
  }
}
