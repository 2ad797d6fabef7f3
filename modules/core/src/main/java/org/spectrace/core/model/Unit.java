package org.spectrace.core.model;

/**
 * A unit, with its symbol on time data and on depth data.
 *
 * @param inTime the symbol on time data; empty for a pure number
 * @param inDepth the symbol on depth data
 */
public record Unit(String inTime, String inDepth) {
  /** A pure number, or the input's own amplitude unit. */
  public static final Unit NONE = of("");

  /** Along the trace. */
  public static final Unit TIME = new Unit("ms", "m");

  /** Along the spectrum. The engine refuses a parameter in this unit that is above Nyquist. */
  public static final Unit FREQUENCY = new Unit("Hz", "cycles/km");

  /** An angle. */
  public static final Unit DEGREES = of("degrees");

  /** A ratio of energies. */
  public static final Unit DECIBELS = of("dB");

  /** A unit that is the same in both domains. */
  public static Unit of(String symbol) {
    return new Unit(symbol, symbol);
  }

  /** The symbol in a domain. */
  public String symbol(Domain domain) {
    return domain == Domain.TIME ? inTime : inDepth;
  }

  /** A value with its symbol, such as {@code 30 Hz}. */
  public String format(double value, Domain domain) {
    return (Numbers.brief(value) + " " + symbol(domain)).strip();
  }

  /** A title with its symbol, such as {@code Time (ms)}. */
  public String label(String title, Domain domain) {
    return symbol(domain).isEmpty() ? title : title + " (" + symbol(domain) + ")";
  }
}
