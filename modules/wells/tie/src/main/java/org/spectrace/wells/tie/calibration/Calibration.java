package org.spectrace.wells.tie.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

/**
 * A straight-line fit of values at wells to the columns of a map. Its error is measured at each
 * well with that well left out, and is set beside the same error of the wells' mean.
 */
public final class Calibration {
  private static final int WELLS_PER_COLUMN = 5;
  private static final int SHUFFLES = 999;
  private static final double LIKELY = 0.05;

  /** A warning is due if this share of the map lies well outside what the wells sample. */
  private static final double MUCH_OF_THE_MAP = 0.05;

  /**
   * A well that was used.
   *
   * @param name the well's
   * @param trace where it lies on the map
   * @param columns the map's values there
   * @param measured the well's value
   * @param fitted the calibrated map's
   * @param leftOut what the other wells predict
   */
  public record Point(
      String name,
      int trace,
      List<Double> columns,
      double measured,
      double fitted,
      double leftOut) {}

  private final HorizonMap map;
  private final List<Integer> columns;
  private final WellValues source;
  private final List<WellValue> wells;
  private final double[][] rows;
  private final double[] values;
  private final LinearFit fit;
  private final List<Point> points;

  /**
   * Calibrates some of a map's outputs, by their positions.
   *
   * @throws InputException if there are no more usable wells than columns
   */
  public Calibration(HorizonMap map, List<Integer> columns, WellValues source) {
    if (columns.isEmpty()) {
      throw new InputException("No column of the map is chosen; choose one or a few.");
    }
    this.map = map;
    this.columns = List.copyOf(columns);
    this.source = source;
    wells =
        source.values().stream().filter(at -> Double.isFinite(at.value()) && isMapped(at)).toList();
    if (wells.size() <= columns.size()) {
      throw new InputException(
          "This fit needs at least "
              + (columns.size() + 1)
              + " wells with a value on the map, but has "
              + wells.size()
              + " of "
              + source.values().size()
              + "; add wells, or check for those that are off the map, on a blank or without a value.");
    }
    rows = wells.stream().map(at -> rowAt(at.trace())).toArray(double[][]::new);
    values = wells.stream().mapToDouble(WellValue::value).toArray();
    fit = new LinearFit(rows, values);
    points = IntStream.range(0, wells.size()).mapToObj(this::point).toList();
  }

  private boolean isMapped(WellValue at) {
    return at.trace() != Geometry.NO_TRACE
        && Arrays.stream(rowAt(at.trace())).allMatch(Double::isFinite);
  }

  private double[] rowAt(int trace) {
    return columns.stream().mapToDouble(column -> map.value(column, trace)).toArray();
  }

  private Point point(int well) {
    int[] others = IntStream.range(0, rows.length).filter(other -> other != well).toArray();
    LinearFit without =
        new LinearFit(
            Arrays.stream(others).mapToObj(other -> rows[other]).toArray(double[][]::new),
            Arrays.stream(others).mapToDouble(other -> values[other]).toArray());
    return new Point(
        wells.get(well).well(),
        wells.get(well).trace(),
        Arrays.stream(rows[well]).boxed().toList(),
        values[well],
        Math.max(source.least(), fit.at(rows[well])),
        Math.max(source.least(), without.at(rows[well])));
  }

  /** What the wells' values are, with their unit. */
  public String title() {
    return source.title();
  }

  /** The columns that were fitted. */
  public List<Output> columns() {
    return columns.stream().map(map.outputs()::get).toList();
  }

  /** The wells that were used. */
  public List<Point> points() {
    return points;
  }

  /** The fit's value where every column is 0. */
  public double intercept() {
    return fit.intercept();
  }

  /** The fit's change for one unit of one of {@link #columns}. */
  public double slope(int column) {
    return fit.slope(column);
  }

  /** The rms error at wells that are left out of the fit, one at a time. */
  public double error() {
    return rms(well -> points.get(well).leftOut() - values[well]);
  }

  /** The same for the mean of the other wells, which needs no map. */
  public double errorOfMean() {
    double sum = Arrays.stream(values).sum();
    return rms(well -> (sum - values[well]) / (values.length - 1) - values[well]);
  }

  /** Whether the map predicts a well better than the other wells' mean does. */
  public boolean better() {
    return error() < errorOfMean() * (1 - 1e-6) && Arrays.stream(values).distinct().count() > 1;
  }

  private double rms(IntToDoubleFunction error) {
    return Math.sqrt(
        IntStream.range(0, values.length).mapToDouble(error).map(e -> e * e).sum() / values.length);
  }

  /** The calibrated map, blank wherever a column is. */
  public HorizonMap map() {
    float[] calibrated = new float[map.horizon().geometry().traceCount()];
    for (int trace = 0; trace < calibrated.length; trace++) {
      calibrated[trace] = (float) Math.max(source.least(), fit.at(rowAt(trace)));
    }
    String name =
        ("calibrated-" + title().toLowerCase(Locale.ROOT))
            .replaceAll("[^a-z0-9]+", "-")
            .replaceFirst("-$", "");
    Output.Scale scale = source.least() == 0 ? Output.Scale.MAGNITUDE : Output.Scale.LEVEL;
    Output output = new Output(name, title(), Unit.NONE, scale, List.of());
    return new HorizonMap(map.horizon(), List.of(output), new float[][] {calibrated}, List.of());
  }

  /** The fit, as in "Thickness (m) = 0.4 + 1.5 * thickness". */
  public String formula() {
    StringBuilder text = new StringBuilder(title() + " = " + Numbers.rounded(intercept(), 4));
    for (int column = 0; column < columns.size(); column++) {
      text.append(slope(column) < 0 ? " - " : " + ");
      text.append(Numbers.rounded(Math.abs(slope(column)), 4));
      text.append(" * ").append(columns().get(column).name());
    }
    return text.toString();
  }

  /** One sentence with both errors. */
  public String verdict() {
    return "At "
        + wells.size()
        + " wells, the leave-one-out error is "
        + Numbers.rounded(error(), 3)
        + " with the map and "
        + Numbers.rounded(errorOfMean(), 3)
        + " with the wells' mean.";
  }

  /** Reasons to doubt the map, and then the wells that were left out; a sentence each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int wanted = WELLS_PER_COLUMN * columns.size();
    if (!better()) {
      warnings.add("The map does no better than the wells' mean, so do not use it to predict.");
    } else if (wells.size() >= wanted) {
      double chance = chance();
      if (chance > LIKELY) {
        warnings.add(
            "Values dealt to the wells at random fit as well in "
                + Math.round(100 * chance)
                + "% of trials, so this fit may be chance.");
      }
    }
    if (wells.size() < wanted) {
      warnings.add(
          wells.size() + " wells are too few to trust this fit; it needs at least " + wanted + ".");
    }
    double beyond = shareBeyondWells();
    if (beyond > MUCH_OF_THE_MAP) {
      warnings.add(
          Math.round(100 * beyond)
              + "% of the map lies well beyond the values at the wells, where the fit is untested.");
    }
    leftOut(at -> !Double.isFinite(at.value()), "having no value", warnings);
    leftOut(
        at -> Double.isFinite(at.value()) && !isMapped(at),
        "being off the map or on a blank",
        warnings);
    warnings.addAll(source.notes());
    return warnings;
  }

  private void leftOut(Predicate<WellValue> test, String reason, List<String> warnings) {
    List<String> names = source.values().stream().filter(test).map(WellValue::well).toList();
    if (!names.isEmpty()) {
      warnings.add(
          "Left out for "
              + reason
              + ": "
              + String.join(", ", names.subList(0, Math.min(10, names.size())))
              + (names.size() > 10 ? " and " + (names.size() - 10) + " more." : "."));
    }
  }

  /** How often shuffled values leave no more residual. */
  private double chance() {
    double real = rms(well -> fit.at(rows[well]) - values[well]);
    List<Double> dealt = new ArrayList<>(Arrays.stream(values).boxed().toList());
    Random random = new Random(1);
    int asGood = 1;
    for (int trial = 0; trial < SHUFFLES; trial++) {
      Collections.shuffle(dealt, random);
      LinearFit other = new LinearFit(rows, dealt.stream().mapToDouble(value -> value).toArray());
      asGood += rms(well -> other.at(rows[well]) - dealt.get(well)) <= real * (1 + 1e-9) ? 1 : 0;
    }
    return asGood / (SHUFFLES + 1.0);
  }

  /** Where a column is outside the wells' range by more than a quarter of it. */
  private double shareBeyondWells() {
    var ranges =
        IntStream.range(0, columns.size())
            .mapToObj(
                column -> Arrays.stream(rows).mapToDouble(row -> row[column]).summaryStatistics())
            .toList();
    return map.horizon()
        .picked()
        .mapToObj(this::rowAt)
        .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
        .mapToInt(
            row -> {
              for (int column = 0; column < row.length; column++) {
                var range = ranges.get(column);
                double slack = (range.getMax() - range.getMin()) / 4;
                if (row[column] < range.getMin() - slack || row[column] > range.getMax() + slack) {
                  return 1;
                }
              }
              return 0;
            })
        .average()
        .orElse(0);
  }
}
