package org.spectrace.desktop.planting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.plant.Body;
import org.spectrace.core.plant.PlantedVolume;
import org.spectrace.core.step.Output;
import org.spectrace.core.wavelet.WaveletSource;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.kit.PartOfWork;

/**
 * A chain tested on a planted body. Its methods read and compute, so they belong off the event
 * thread.
 *
 * @param options text by the name of one of the body's parameters
 */
public record Trial(
    Volume volume,
    Chain chain,
    Steps steps,
    Extraction along,
    Body body,
    Map<String, String> options) {
  /** The sizes that are tried, as shares of the chosen one. */
  private static final double[] LADDER = {1, 0.7, 0.5, 0.35, 0.25, 0.15, 0.1};

  /** One place could be a lucky one. In so many, the cores cover most of a line. */
  static final int PLACES = 5;

  /** With fewer traces outside the body, their 95th percentile means nothing. */
  private static final int FEWEST_OUTSIDE = 10;

  /**
   * One planting and the chain's maps.
   *
   * @param control the maps with nothing planted
   */
  public record Run(PlantedVolume planted, HorizonMap recovered, HorizonMap control) {
    /** The output that measures what was planted, or else the first. */
    public int usualOutput() {
      return IntStream.range(0, recovered.outputs().size())
          .filter(this::measures)
          .findFirst()
          .orElse(0);
    }

    Output quantity() {
      return planted.truth().outputs().get(0);
    }

    /** Whether an output is named for the planted quantity, and has its unit. */
    boolean measures(int index) {
      Output output = recovered.outputs().get(index);
      return output.unit().equals(quantity().unit())
          && ("-" + output.name()).endsWith("-" + quantity().name());
    }

    OptionalInt uncertaintyOf(int index) {
      List<Output> outputs = recovered.outputs();
      String name = outputs.get(index).name() + "-uncertainty";
      return IntStream.range(0, outputs.size())
          .filter(other -> outputs.get(other).name().equals(name))
          .findFirst();
    }
  }

  /** Unless the options name a wavelet, the body takes the one that a step was told. */
  public Trial {
    Map<String, String> all = new LinkedHashMap<>(options);
    List<String> wavelets =
        Stream.of(WaveletSource.RICKER, WaveletSource.FILE)
            .map(Parameter::name)
            .filter(
                name ->
                    body.declaration().parameters().stream()
                        .anyMatch(own -> own.name().equals(name)))
            .toList();
    for (StepCall call : chain.calls()) {
      if (wavelets.stream().noneMatch(all::containsKey)) {
        wavelets.stream()
            .filter(call.options()::containsKey)
            .forEach(name -> all.put(name, call.options().get(name)));
      }
    }
    options = Map.copyOf(all);
  }

  /**
   * Plants the body as chosen.
   *
   * @throws InputException if the body or the chain does not suit the data
   */
  public Run first(Progress progress) {
    PlantedVolume planted = plant(options, progress);
    HorizonMap truth = planted.truth();
    if (truth.horizon().picked().filter(trace -> truth.value(0, trace) == 0).count()
        < FEWEST_OUTSIDE) {
      throw new InputException(
          "Too few traces are left outside the "
              + body.declaration().id()
              + " to compare it with; make it narrower, or use a longer horizon.");
    }
    return new Run(
        planted,
        map(planted, new PartOfWork(progress, 0, 2)),
        map(volume, new PartOfWork(progress, 1, 2)));
  }

  /** Plants ever smaller bodies, each in several places, until one output no longer shows them. */
  public Verdict verdict(Run first, int output, Progress progress) {
    Values values = Values.of(body.declaration().parameters(), options, DataShape.of(volume));
    List<Score> scores = new ArrayList<>();
    for (double share : LADDER) {
      String size = Numbers.brief(share * values.get(body.size()));
      List<Run> runs = new ArrayList<>();
      for (int place = 0; place < PLACES; place++) {
        int done = PLACES * scores.size() + place;
        Progress part = new PartOfWork(progress, done, PLACES * LADDER.length);
        Map<String, String> changed = new HashMap<>(options);
        changed.put(body.size().name(), size);
        changed.put(
            Body.POSITION.name(), Numbers.brief(placeAfter(values.get(Body.POSITION), place)));
        if (done == 0) {
          runs.add(first);
        } else {
          PlantedVolume planted = plant(changed, part);
          runs.add(new Run(planted, map(planted, part), first.control()));
        }
      }
      Score score = Score.of(Double.parseDouble(size), runs, output);
      boolean lost = !score.shown() && scores.stream().anyMatch(Score::shown);
      scores.add(score);
      if (lost) {
        break;
      }
    }
    return new Verdict(
        first.recovered().outputs().get(output),
        first.quantity(),
        volume.sampling().domain(),
        scores);
  }

  private static double placeAfter(double position, int places) {
    double moved = position + (double) places / PLACES;
    return moved > 1 ? moved - 1 : moved;
  }

  private PlantedVolume plant(Map<String, String> given, Progress progress) {
    return FieldTitles.of(body.declaration().parameters())
        .during(
            () ->
                PlantedVolume.of(
                    volume, along, body, given, new PartOfWork(progress, 0, Integer.MAX_VALUE)));
  }

  private HorizonMap map(Volume of, Progress progress) {
    return FieldTitles.of(chain, steps)
        .during(
            () ->
                HorizonAnalysis.plan(of, chain, steps, along)
                    .compute(Execution.allCores(progress)));
  }
}
