package org.spectrace.wells.model.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Quantity;

/** Finds the sonic, density, gamma ray and time among a file's curves, and converts their units. */
final class CurveChoice {
  /** A mnemonic may have a number or a suffix, as in DT_ED, GR2 and DT:2. */
  private static final String SUFFIX = "(?:\\d{0,2}|[_:.-].*)";

  private static final String SONICS =
      "(?:DT|DTC|DTCO|DTP|DT4P|DT24|DTL[FN]?|DTCR|DTCT|DTCOMP|AC|ACCO|SON|SONIC?|BATC|DELTA_?T|P_?SONIC|SLOW\\w*)"
          + SUFFIX;
  private static final String VELOCITIES = "(?:VP|VEL|VELP|PVEL|P_?WAVE|VELOCITY|V_P)" + SUFFIX;
  private static final String DENSITIES =
      "(?:RHOB|RHOZ|RHO|RHOM|DEN|DENS|DENB|DENSITY|ZDEN|ZDNC|BDCX|ROBB|SBD|ALCDLC|FDC)" + SUFFIX;
  private static final String GAMMAS =
      "(?:GR|[ECSH]GR|ECGR|HSGR|HCGR|EHGR|GRC|GRD|GRS|GRAM|GRAFM|SGRC|GAM[MN]?A?|GAMMA.?RAY)"
          + SUFFIX
          + "|.*_GR(?:_.*)?";
  private static final String TIMES = "(?:[TO]WTT?|TIME|T2W|(?:ONE|TWO).?WAY.*)" + SUFFIX;

  private static final Pattern NOT_SONIC =
      Pattern.compile(
          "(?i)^(?:DT_?S(?!TR|ON)|DT\\d?S|DT[12]\\b|DTT?S|ACS|DTM|DTF|VS|VEL_?S\\b)|shear|stoneley|\\bmud|fluid|matrix|s-wave|\\brms|average");
  private static final Pattern NOT_DENSITY =
      Pattern.compile(
          "(?i)^(?:DRH|HDRA|DCOR|ZCOR|DENC\\b|RHO_?(?:MA|F|G)|MW)|correction|\\bmud|fluid|matrix|grain|porosity");
  private static final Pattern IMPROVED =
      Pattern.compile("(?i)(?<!un)(?:calibrated|corrected|edited|despiked)");

  private final List<Log> logs;
  private final Map<Quantity, String> chosen = new EnumMap<>(Quantity.class);
  private final Values options;
  private final Notes notes;

  CurveChoice(List<Log> curves, Values options, Notes notes) {
    logs = new ArrayList<>(curves);
    this.options = options;
    this.notes = notes;
    choose(Quantity.SONIC, WellOptions.SONIC, CurveChoice::asSonic)
        .ifPresent(log -> take(Quantity.SONIC, log, slowness(log)));
    choose(Quantity.DENSITY, WellOptions.DENSITY, CurveChoice::asDensity)
        .ifPresent(log -> take(Quantity.DENSITY, log, density(log)));
    choose(Quantity.GAMMA_RAY, WellOptions.GAMMA_RAY, CurveChoice::asGamma)
        .ifPresent(log -> take(Quantity.GAMMA_RAY, log, log));
    logs.replaceAll(log -> chosen.containsValue(log.name()) ? log : inSi(log));
  }

  List<Log> logs() {
    return logs;
  }

  Map<Quantity, String> chosen() {
    return chosen;
  }

  Optional<Log> sonic() {
    return logs.stream().filter(log -> log.name().equals(chosen.get(Quantity.SONIC))).findFirst();
  }

  /** Check shots that the user gives come before a time curve that was only found. */
  void chooseTime(TimeMeaning meaning, boolean checkShots) {
    boolean named = options.find(WellOptions.TIME_CURVE).isPresent();
    Optional<Log> found = choose(Quantity.TIME, WellOptions.TIME_CURVE, CurveChoice::asTime);
    if (found.isEmpty()) {
      return;
    }
    Log log = found.get();
    if (checkShots && !named) {
      notes.tell(
          "its time curve "
              + log.name()
              + " is passed over for the check shots; to use it, set "
              + WellOptions.TIME_CURVE
              + ".");
      return;
    }
    double sign = Math.signum(median(log));
    List<CheckShot> raw =
        log.known().mapToObj(i -> new CheckShot(log.depth(i), sign * log.value(i))).toList();
    Optional<Double> millis =
        options
            .find(WellOptions.TIME_UNIT)
            .filter(given -> !checkShots)
            .map(TimeMeaning::millisIn)
            .or(() -> Units.time(log.unit()).stream().boxed().findFirst());
    Optional<WellOptions.Travel> travel =
        options
            .find(WellOptions.TRAVEL)
            .filter(given -> !checkShots)
            .or(() -> Remarks.travel(log.name()))
            .or(() -> Remarks.travel(log.description()));
    try {
      double factor =
          sign * meaning.factor(raw, millis, travel, "the times of " + log.name(), notes);
      take(Quantity.TIME, log, log.map(log.name(), Quantity.TIME.unit(), time -> time * factor));
    } catch (InputException unclear) {
      if (named || travel.isPresent()) {
        throw unclear;
      }
      notes.doubt(
          "its curve "
              + log.name()
              + " is not used, as nothing shows it to be one-way or two-way seismic time; to use it, set "
              + WellOptions.TRAVEL
              + ".");
    }
  }

  private void take(Quantity quantity, Log old, Log converted) {
    if (converted.name().equals(old.name())) {
      logs.set(logs.indexOf(old), converted);
    } else {
      logs.add(converted);
    }
    chosen.put(quantity, converted.name());
  }

  /** The best by a score, which is 0 for a curve of something else, of those that are not short. */
  private Optional<Log> choose(
      Quantity quantity, Parameter<String> option, ToIntFunction<Log> score) {
    Optional<String> given = options.find(option);
    if (given.isPresent()) {
      return given.filter(name -> !name.equalsIgnoreCase("none")).map(name -> named(name, option));
    }
    List<Log> candidates = logs.stream().filter(log -> score.applyAsInt(log) > 0).toList();
    long longest = candidates.stream().mapToLong(log -> log.known().count()).max().orElse(0);
    Optional<Log> best =
        candidates.stream()
            .filter(log -> 2 * log.known().count() >= longest)
            .max(
                Comparator.comparingInt(
                    log ->
                        2 * score.applyAsInt(log)
                            + (IMPROVED.matcher(log.description()).find() ? 1 : 0)));
    if (candidates.size() > 1) {
      notes.tell(
          "the "
              + quantity.title()
              + " is "
              + best.orElseThrow().name()
              + ", of "
              + candidates.stream().map(Log::name).collect(Collectors.joining(", "))
              + "; choose another with "
              + option
              + ".");
    }
    return best;
  }

  private Log named(String name, Parameter<String> option) {
    return Stream.concat(
            logs.stream().filter(log -> log.name().equals(name)),
            logs.stream().filter(log -> log.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                notes.refusal(
                    "it has no curve "
                        + Notes.quoted(name)
                        + " with values; set "
                        + option
                        + " to one of "
                        + logs.stream().map(Log::name).collect(Collectors.joining(", "))
                        + "."));
  }

  private static boolean is(Log log, String mnemonics) {
    return log.name().toUpperCase(Locale.ROOT).matches(mnemonics);
  }

  private static boolean says(Log log, String words) {
    return Pattern.compile("(?i)" + words).matcher(log.description()).find();
  }

  private static boolean lacksUnit(Log log) {
    return log.unit().matches("(?i)|-|none|unitless|unkn\\w*|us(?:ec)?");
  }

  private static int asSonic(Log log) {
    if (NOT_SONIC.matcher(log.name() + " " + log.description()).find()) {
      return 0;
    }
    if (Units.slowness(log.unit()).isPresent() && !log.unit().equalsIgnoreCase("s/m")) {
      return is(log, SONICS)
          ? 5
          : says(log, "sonic|compress|slowness|delta.?t|transit") || is(log, "DT.*") ? 4 : 0;
    }
    boolean velocity = Units.velocity(log.unit()).isPresent();
    if (velocity && (is(log, VELOCITIES + "|" + SONICS) || says(log, "compress|p.?wave"))) {
      return 3;
    }
    return is(log, SONICS) && (lacksUnit(log) || says(log, "sonic"))
        ? 2
        : is(log, VELOCITIES) && lacksUnit(log) ? 1 : 0;
  }

  private static int asDensity(Log log) {
    if (NOT_DENSITY.matcher(log.name() + " " + log.description()).find()) {
      return 0;
    }
    if (Units.density(log.unit()).isPresent()) {
      return is(log, DENSITIES) ? 3 : says(log, "density") || is(log, "RHO.*") ? 1 : 0;
    }
    return is(log, DENSITIES) && (lacksUnit(log) || log.unit().matches("(?i)[kg].*")) ? 2 : 0;
  }

  private static int asGamma(Log log) {
    return is(log, GAMMAS) ? 2 : log.unit().matches("(?i)g?api") ? 1 : 0;
  }

  private static int asTime(Log log) {
    if (Units.time(log.unit()).isEmpty() && !lacksUnit(log)) {
      return 0;
    }
    return Remarks.travel(log.name() + " " + log.description())
        .map(travel -> travel == WellOptions.Travel.TWO_WAY ? 3 : 2)
        .orElse(is(log, TIMES) ? 1 : 0);
  }

  private static double median(Log log) {
    return Units.median(log.known().mapToDouble(log::value));
  }

  private Log slowness(Log log) {
    Optional<String> given = options.find(WellOptions.SONIC_UNIT).map(Enum::name);
    String unit = given.orElse(log.unit()).replace("_PER_", "/");
    double median = median(log);
    OptionalDouble velocity = Units.velocity(unit);
    if (velocity.isPresent()) {
      return log.map(
          log.name() + " slowness",
          Quantity.SONIC.unit(),
          value -> value > 0 ? 1e6 / (value * velocity.getAsDouble()) : Double.NaN);
    }
    OptionalDouble stated = Units.slowness(unit);
    // In us/m no rock reads under 110, and in us/ft hardly any over 210.
    boolean impossible =
        stated.isPresent()
            && (median * stated.getAsDouble() < 110 || median * stated.getAsDouble() > 1000);
    double factor = stated.orElse(Double.NaN);
    if (given.isEmpty() && (stated.isEmpty() || impossible)) {
      factor =
          median > 35 && median < 140
              ? 1 / Units.FOOT
              : median > 210 && median < 700 ? 1 : Double.NaN;
      String fault =
          "the sonic log "
              + log.name()
              + (impossible
                  ? " has values that do not fit its unit " + log.unit()
                  : " has no known unit");
      if (Double.isNaN(factor) && stated.isEmpty()) {
        throw notes.refusal(
            fault
                + "; set "
                + WellOptions.SONIC_UNIT
                + ", or choose another curve with "
                + WellOptions.SONIC
                + ".");
      }
      notes.doubt(
          fault
              + (Double.isNaN(factor)
                  ? ""
                  : ", and by its values is taken in " + (factor == 1 ? "us/m" : "us/ft"))
              + "; check "
              + WellOptions.SONIC_UNIT
              + ".");
    }
    return positive(log, Quantity.SONIC, Double.isNaN(factor) ? stated.orElseThrow() : factor);
  }

  private Log density(Log log) {
    Optional<WellOptions.DensityUnit> given = options.find(WellOptions.DENSITY_UNIT);
    if (given.isPresent()) {
      return positive(
          log, Quantity.DENSITY, given.get() == WellOptions.DensityUnit.G_PER_CM3 ? 1000 : 1);
    }
    double factor = Units.density(log.unit()).orElse(Double.NaN);
    double median = median(log);
    if (!(median * factor > 500 && median * factor < 10_000)) {
      factor = median < 20 ? 1000 : 1;
      notes.doubt(
          "by its values, the density log "
              + log.name()
              + " is taken in "
              + (factor == 1 ? "kg/m3" : "g/cm3")
              + "; check "
              + WellOptions.DENSITY_UNIT
              + ".");
    }
    return positive(log, Quantity.DENSITY, factor);
  }

  private static Log positive(Log log, Quantity quantity, double factor) {
    return log.map(log.name(), quantity.unit(), value -> value > 0 ? value * factor : Double.NaN);
  }

  /** "S/M" is also siemens per metre, so it stays. */
  private static Log inSi(Log log) {
    String unit = log.unit();
    return converted(
            log,
            unit.equalsIgnoreCase("s/m") ? OptionalDouble.empty() : Units.slowness(unit),
            Quantity.SONIC.unit())
        .or(() -> converted(log, Units.density(unit), Quantity.DENSITY.unit()))
        .or(() -> converted(log, Units.velocity(unit), "m/s"))
        .orElse(log);
  }

  private static Optional<Log> converted(Log log, OptionalDouble factor, String unit) {
    return factor.stream()
        .mapToObj(scale -> log.map(log.name(), unit, value -> value * scale))
        .findFirst();
  }
}
