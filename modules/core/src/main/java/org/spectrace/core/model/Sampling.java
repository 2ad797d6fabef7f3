package org.spectrace.core.model;

/**
 * Evenly spaced samples along a trace.
 *
 * @param count the number of samples, at least 1
 * @param interval their spacing, in ms or m
 * @param start the position of the first, in ms or m
 * @param domain time or depth
 */
public record Sampling(int count, double interval, double start, Domain domain) {
  /** Checks that there are samples and that they are apart. */
  public Sampling {
    if (count < 1 || !(interval > 0) || !Double.isFinite(interval + start)) {
      throw new IllegalArgumentException(
          "Not a sampling: " + count + " samples " + interval + " apart from " + start);
    }
  }

  /** Samples in time, from 0 ms. */
  public static Sampling inTime(int count, double interval) {
    return new Sampling(count, interval, 0, Domain.TIME);
  }

  /** The position of a sample, in ms or m. */
  public double timeAt(double index) {
    return start + index * interval;
  }

  /** The fractional index of a position, which may lie outside the trace. */
  public double indexOf(double time) {
    return (time - start) / interval;
  }

  /** The index of the trace's sample nearest to a position. */
  public int nearest(double time) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(indexOf(time))));
  }

  /** The position of the last sample. */
  public double end() {
    return timeAt(count - 1);
  }

  /** The highest frequency that the samples can hold, in Hz or cycles/km. */
  public double nyquist() {
    return 500 / interval;
  }

  /** The phase that a frequency advances from one sample to the next. */
  public double radiansPerSample(double frequency) {
    return Math.PI * frequency / nyquist();
  }

  /** Every sample. */
  public Span all() {
    return new Span(0, count);
  }

  /**
   * The samples whose positions lie in a range.
   *
   * @throws InputException if there is none
   */
  public Span within(Range times) {
    double first = Math.max(0, Math.ceil(indexOf(times.from()) - 1e-6));
    double last = Math.min(count - 1, Math.floor(indexOf(times.to()) + 1e-6));
    if (first > last) {
      throw new InputException(
          "No sample lies in "
              + times
              + "; choose a range within "
              + Numbers.brief(start)
              + " to "
              + Unit.TIME.format(end(), domain)
              + ".");
    }
    return new Span((int) first, (int) last + 1);
  }

  /** The sampling of a part of the trace. */
  public Sampling crop(Span span) {
    return new Sampling(span.length(), interval, timeAt(span.from()), domain);
  }
}
