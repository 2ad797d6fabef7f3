package org.spectrace.bodies;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of a body's size.
 *
 * @param name the body's name
 * @param outline where it lies
 * @param traces how many traces it holds
 * @param area in square metres; nothing where the size of a bin is unknown
 * @param volume its gross rock volume
 */
public record Measures(
    String name, Outline outline, int traces, OptionalDouble area, Optional<RockVolume> volume) {
  /** A body's area, with no volume. */
  public static Measures of(String name, Outline outline, Footprint body, OptionalDouble binArea) {
    return new Measures(
        name,
        outline,
        (int) body.traces().count(),
        binArea.stream().map(bin -> bin * body.bins()).findFirst(),
        Optional.empty());
  }

  /** These measures with a volume. */
  public Measures with(RockVolume rock) {
    return new Measures(name, outline, traces, area, Optional.of(rock));
  }

  /** The area and the count of traces, in a sentence. */
  public String describeArea() {
    String count =
        traces
            + (traces == 1 ? " trace" : " traces")
            + (outline.parts() > 1 ? " in " + outline.parts() + " parts." : ".");
    return area.isPresent() ? "Area " + Sizes.area(area.getAsDouble()) + ", on " + count : count;
  }

  /** Flat names and values, as a GIS table takes them. What is unknown is left out. */
  public Map<String, Object> properties() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("name", name);
    all.put("traces", traces);
    all.put("parts", outline.parts());
    area.ifPresent(size -> all.put("areaM2", size));
    volume.ifPresent(
        rock -> {
          all.put("volumeM3", rock.best());
          all.put("volumeLowM3", rock.low());
          all.put("volumeHighM3", rock.high());
          all.put("meanThicknessM", rock.meanThickness());
          all.put("blankShare", rock.blankShare());
          all.put("unsureShare", rock.unsureShare());
        });
    return all;
  }
}
