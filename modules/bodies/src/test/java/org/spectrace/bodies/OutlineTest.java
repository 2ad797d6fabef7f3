package org.spectrace.bodies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.step.Output;

class OutlineTest {
  /** Inlines 100, 102 to 158, and crosslines 10 to 49. */
  private static final CubeGeometry CUBE =
      CubeGeometry.regular(new Axis(100, 2, 30), new Axis(10, 1, 40), Positions.UNKNOWN);

  static Outline polygon(double... lines) {
    return Outline.ofCorners(
        IntStream.range(0, lines.length / 2)
            .mapToObj(i -> new double[] {lines[2 * i], lines[2 * i + 1]})
            .toList());
  }

  @Test
  void speckleGivesValidPolygonsOfExactlyItsBins() {
    Random random = new Random(7);
    for (double density : new double[] {0.1, 0.5, 0.7, 0.95}) {
      BitSet chosen = new BitSet();
      IntStream.range(0, CUBE.traceCount())
          .forEach(trace -> chosen.set(trace, random.nextDouble() < density));
      Outline outline = Outline.ofTraces(CUBE, chosen::get);
      Footprint body = new Footprint(outline, CUBE);
      assertThat(outline.shape().isValid()).isTrue();
      assertThat(body.bins()).isCloseTo(chosen.cardinality(), within(1e-9));
      assertThat(body.traces().toArray()).containsExactly(chosen.stream().toArray());
      assertThat(Outline.parse(outline.toString())).isEqualTo(outline);
    }
  }

  @Test
  void aBinsShareIsItsOverlapWithThePolygon() {
    Outline outline =
        polygon(90, 3.3, 170, 20.1, 121.7, 55).minus(polygon(120, 20, 131, 22, 124, 30));
    Footprint body = new Footprint(outline, CUBE);
    for (int trace = 0; trace < CUBE.traceCount(); trace++) {
      double x = CUBE.crossline(trace);
      double y = CUBE.inline(trace);
      double overlap =
          outline
              .shape()
              .intersection(Outline.SHAPES.toGeometry(new Envelope(x - 0.5, x + 0.5, y - 1, y + 1)))
              .getArea();
      assertThat(body.share(trace)).isCloseTo(overlap / 2, within(1e-5));
    }
  }

  @Test
  void aBowTieKeepsBothWingsAndAHoleCanBeFilled() {
    assertThat(new Footprint(polygon(100, 10, 120, 20, 100, 20, 120, 10), CUBE).bins())
        .isCloseTo(50, within(1e-9));
    Outline ring =
        polygon(100, 10, 120, 10, 120, 20, 100, 20)
            .minus(polygon(104, 12, 108, 12, 108, 14, 104, 14));
    assertThat(new Footprint(ring, CUBE).bins()).isCloseTo(96, within(1e-9));
    assertThat(new Footprint(ring.filled(), CUBE).bins()).isCloseTo(100, within(1e-9));
    assertThatThrownBy(() -> polygon(100, 10, 110, 20, 120, 30))
        .hasMessageContaining("enclose no area");
  }

  @Test
  void growthStopsAtTheToleranceAtBlanksAndBetweenClasses() {
    List<Integer> seed = List.of(CUBE.traceAt(5, 10));
    Likeness ramp =
        Likeness.on(
            trace -> CUBE.row(trace) == 20 ? Double.NaN : CUBE.column(trace),
            Output.Scale.LEVEL,
            40);
    assertThat(ramp.grow(CUBE, seed, 11, trace -> true).cardinality()).isEqualTo(9 * 20);
    Likeness classes =
        Likeness.on(trace -> CUBE.column(trace) < 15 ? 1 : 2, Output.Scale.CLASSES, 40);
    assertThat(classes.grow(CUBE, seed, 100, trace -> true).cardinality()).isEqualTo(15 * 30);
    Likeness phase =
        Likeness.on(trace -> CUBE.column(trace) < 15 ? 179 : -179, Output.Scale.ANGLE, 1);
    assertThat(phase.grow(CUBE, seed, 1, trace -> true).cardinality()).isEqualTo(40 * 30);
  }
}
