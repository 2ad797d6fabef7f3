package org.spectrace.desktop.api.figure;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The spread of a section's values, leaving out holes and the zeros of mutes. */
final class Quantiles {
  private static final int MOST_VALUES = 50_000;

  private final float[] sorted;
  private final @Nullable Quantiles withSigns;
  private float least = Float.POSITIVE_INFINITY;
  private float greatest = Float.NEGATIVE_INFINITY;

  static Quantiles of(float[][] values, Section.Places counted) {
    return new Quantiles(values, false, counted, null);
  }

  /** The spread of the absolute values, and if wanted that of the signed ones too. */
  static Quantiles ofSizes(float[][] values, Section.Places counted, boolean signsToo) {
    return new Quantiles(values, true, counted, signsToo ? of(values, counted) : null);
  }

  /** The extremes are exact; what lies between comes from an even sample. */
  private Quantiles(
      float[][] values, boolean absolute, Section.Places counted, @Nullable Quantiles withSigns) {
    this.withSigns = withSigns;
    float[] kept = new float[MOST_VALUES];
    int count = 0;
    long stride = 1;
    long skip = 0;
    for (int column = 0; column < values.length; column++) {
      for (int sample = 0; sample < values[column].length; sample++) {
        float signed = values[column][sample];
        if (signed == 0 || !Float.isFinite(signed) || !counted.has(column, sample)) {
          continue;
        }
        float value = absolute ? Math.abs(signed) : signed;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        if (skip-- == 0) {
          if (count == MOST_VALUES) {
            count = thin(kept);
            stride *= 2;
          }
          kept[count++] = value;
          // The extra step now and then keeps the stride from locking on to the trace length.
          skip = stride - 1 + (stride > 1 ? count % 2 : 0);
        }
      }
    }
    sorted = Arrays.copyOf(kept, count);
    Arrays.sort(sorted);
  }

  private static int thin(float[] kept) {
    for (int i = 0; i < kept.length / 2; i++) {
      kept[i] = kept[2 * i];
    }
    return kept.length / 2;
  }

  /** The range of a share of the signed values, if they were kept and it lies to one side of 0. */
  Optional<ColourRange> oneSigned(double share) {
    if (withSigns == null) {
      return Optional.empty();
    }
    double low = withSigns.at((1 - share) / 2);
    double high = withSigns.at((1 + share) / 2);
    return low < high && low * high > 0
        ? Optional.of(new ColourRange(low, high))
        : Optional.empty();
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  /** The value that a fraction of the others lie below; 0 if there are none. */
  double at(double fraction) {
    if (sorted.length == 0) {
      return 0;
    }
    if (fraction <= 0 || fraction >= 1) {
      return fraction <= 0 ? least : greatest;
    }
    return sorted[(int) Math.round(fraction * (sorted.length - 1))];
  }
}
