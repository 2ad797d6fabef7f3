package org.spectrace.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Span;

class LoopsTest {
  private static float[][] rows(int count, int length) {
    return new float[count][Kernels.padded(length)];
  }

  @Test
  void testsRunOnTheVectorPathWhereTheProcessorHasOne() {
    assertThat(Kernels.vectorised()).isEqualTo(VectorLoops.worthwhile());
  }

  @Property(seed = "1", tries = 40)
  void bothFormsOfTheFilterBankGiveTheDefiningSum(
      @ForAll @IntRange(min = 1, max = 200) int length,
      @ForAll @IntRange(min = 1, max = 14) int size,
      @ForAll long seed) {
    Random random = new Random(seed);
    float[] trace = new float[length];
    for (int i = 0; i < length; i++) {
      trace[i] = random.nextFloat() - 0.5f;
    }
    List<Taps> filters =
        random
            .ints(size, 1, 30)
            .mapToObj(n -> new Taps(random.doubles(n).toArray(), random.doubles(n).toArray()))
            .toList();
    Span span = new Span(random.nextInt(length), length);
    for (Loops loops : List.of(new PlainLoops(), new VectorLoops())) {
      float[][] energy = rows(size, length);
      float[][] real = rows(size, length);
      float[][] imaginary = rows(size, length);
      new FilterBank(size, filters::get, loops)
          .newWorker()
          .apply(trace, span, energy, real, imaginary);
      for (int row = 0; row < size; row++) {
        Taps taps = filters.get(row);
        for (int t = span.from(); t < span.to(); t++) {
          double x = 0;
          double y = 0;
          for (int n = -Math.min(t, taps.reach()); n <= taps.reach() && t + n < length; n++) {
            x += taps.real(Math.abs(n)) * trace[t + n];
            y += Integer.signum(n) * taps.imaginary(Math.abs(n)) * trace[t + n];
          }
          int i = t - span.from();
          assertThat(Math.hypot(real[row][i] - x, imaginary[row][i] - y)).isLessThan(3e-6);
          assertThat((double) energy[row][i]).isCloseTo(x * x + y * y, within(3e-5));
        }
      }
    }
  }

  @Property(seed = "3", tries = 40)
  void bothFormsOfTheFourierEnergyGiveTheDefiningSum(
      @ForAll @IntRange(min = 1, max = 100) int length,
      @ForAll @IntRange(min = 1, max = 20) int half,
      @ForAll long seed) {
    Random random = new Random(seed);
    float[] trace = new float[length];
    for (int i = 0; i < length; i++) {
      trace[i] = random.nextFloat() - 0.5f;
    }
    double[] window = random.doubles(half + 1, 0.1, 1).toArray();
    double gain = 2 / (2 * DoubleStream.of(window).sum() - window[0]);
    // Steps of π/24, so that most have a mirror image.
    double[] radians =
        IntStream.rangeClosed(random.nextInt(5), 24 - random.nextInt(5))
            .mapToDouble(step -> Math.PI * step / 24)
            .toArray();
    Span span = new Span(random.nextInt(length), length);
    for (Loops loops : List.of(new PlainLoops(), new VectorLoops())) {
      float[][] energy = rows(radians.length, length);
      new FourierEnergy(window, radians, loops).newWorker().apply(trace, span, energy);
      for (int row = 0; row < radians.length; row++) {
        for (int t = span.from(); t < span.to(); t++) {
          double x = 0;
          double y = 0;
          for (int n = -Math.min(t, half); n <= half && t + n < length; n++) {
            x += window[Math.abs(n)] * trace[t + n] * Math.cos(radians[row] * n);
            y += window[Math.abs(n)] * trace[t + n] * Math.sin(radians[row] * n);
          }
          assertThat(Math.sqrt(energy[row][t - span.from()]))
              .isCloseTo(gain * Math.hypot(x, y), within(3e-7));
        }
      }
    }
  }

  @Property(seed = "2", tries = 40)
  void bothFormsOfThePeakFinderFindAParabolasTop(
      @ForAll @IntRange(min = 1, max = 70) int length, @ForAll long seed) {
    double[] frequencies = {10, 12, 17, 18, 25, 31, 40};
    double[] tops = new Random(seed).doubles(length, 12, 31).toArray();
    float[][] energy = rows(frequencies.length, length + 3);
    for (int row = 0; row < frequencies.length; row++) {
      for (int i = 0; i < length; i++) {
        energy[row][i + 3] = (float) Math.pow(9 - Math.pow(frequencies[row] - tops[i], 2) / 100, 2);
      }
    }
    for (Loops loops : List.of(new PlainLoops(), new VectorLoops())) {
      PeakFinder peaks = new PeakFinder(frequencies, PeakFinder.Refinement.PARABOLA, loops);
      peaks.find(energy, 3, length);
      for (int i = 0; i < length; i++) {
        assertThat((double) peaks.frequency(i)).isCloseTo(tops[i], within(1e-3));
        assertThat(peaks.amplitude(i)).isCloseTo(9, within(1e-4f));
      }
    }
  }

  @Test
  void silenceHasNoPeakAndAFlatSpectrumPeaksAtItsLowestFrequency() {
    float[][] energy = rows(3, 3);
    for (int row = 0; row < 3; row++) {
      energy[row][1] = -1;
      energy[row][2] = 1 + row * Math.ulp(1f);
    }
    for (Loops loops : List.of(new PlainLoops(), new VectorLoops())) {
      PeakFinder peaks =
          new PeakFinder(new double[] {5, 6, 7}, PeakFinder.Refinement.PARABOLA, loops);
      peaks.find(energy, 0, 3);
      assertThat(new float[] {peaks.frequency(0), peaks.frequency(1), peaks.frequency(2)})
          .containsExactly(0, 0, 5);
    }
  }
}
