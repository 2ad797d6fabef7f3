package org.spectrace.batch.command;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

/** Works out what a map's column holds, from its name and the installed steps' declarations. */
final class MapColumns {
  private static final Pattern FREQUENCY = Pattern.compile("-(\\d+(?:\\.\\d+)?)(hz|cpkm)(.*)");
  private static final Output TIMES =
      new Output("z", "Time", Unit.TIME, Output.Scale.LEVEL, List.of());

  private MapColumns() {}

  static Output outputOf(String name, double[] values, Steps steps) {
    Output output =
        Stream.concat(
                Stream.of(TIMES, Output.SEISMIC),
                steps.all().stream().flatMap(step -> step.declaration().outputs().stream()))
            .filter(declared -> (name + "-").startsWith(declared.name() + "-"))
            .max(Comparator.comparingInt(declared -> declared.name().length()))
            .map(declared -> withSuffix(declared, name.substring(declared.name().length())))
            .orElse(Output.SEISMIC.renamed(name, name));
    // A statistic keeps its output's name, but may take away the sign or the whole numbers.
    boolean signless =
        output.scale() == Output.Scale.SIGNED
            && Arrays.stream(values).noneMatch(value -> value < 0);
    boolean fractional =
        output.scale() == Output.Scale.CLASSES
            && Arrays.stream(values).anyMatch(value -> value % 1 > 0);
    return signless || fractional
        ? new Output(name, output.title(), output.unit(), Output.Scale.MAGNITUDE, List.of())
        : output;
  }

  private static Output withSuffix(Output declared, String suffix) {
    Matcher frequency = FREQUENCY.matcher(suffix);
    if (frequency.matches()) {
      Domain domain = frequency.group(2).equals("hz") ? Domain.TIME : Domain.DEPTH;
      return withSuffix(
          declared.at(Double.parseDouble(frequency.group(1)), domain), frequency.group(3));
    }
    return suffix.isEmpty()
        ? declared
        : declared.renamed(
            declared.name() + suffix, declared.title() + "," + suffix.replace('-', ' '));
  }
}
