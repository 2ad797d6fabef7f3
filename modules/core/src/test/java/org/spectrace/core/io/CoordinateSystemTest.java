package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;

class CoordinateSystemTest {
  private static Geometry surveyAt(double y, Positions.Measure measure) {
    return CubeGeometry.regular(
        new Axis(1, 1, 3), new Axis(1, 1, 3), Positions.of(trace -> 4, trace -> y, measure));
  }

  @Test
  void readsACodeAsPeopleTypeIt() {
    for (String text : List.of("EPSG:23031", " epsg: 23031 ", "23031")) {
      assertThat(CoordinateSystem.parse(text)).hasToString("EPSG:23031");
    }
    for (String text : List.of("", "UTM 31N", "EPSG:31", "EPSG:99999", "ESRI:54009")) {
      assertThatThrownBy(() -> CoordinateSystem.parse(text))
          .hasMessageContaining("such as EPSG:23031");
    }
  }

  @Test
  void refusesASystemThatTheCoordinatesCannotBeIn() {
    Geometry metres = surveyAt(6e6, Positions.Measure.METRES);
    Geometry degrees = surveyAt(55, Positions.Measure.DEGREES);
    assertThat(new CoordinateSystem(23031).check(metres)).isEmpty();
    assertThat(new CoordinateSystem(4326).check(degrees)).isEmpty();
    assertThatThrownBy(() -> new CoordinateSystem(4326).check(metres))
        .hasMessageContaining("is in degrees");
    assertThatThrownBy(() -> new CoordinateSystem(23031).check(degrees))
        .hasMessageContaining("is a projection");
    assertThat(new CoordinateSystem(32065).check(surveyAt(6e6, Positions.Measure.FEET)))
        .singleElement()
        .asString()
        .contains("feet");
  }
}
