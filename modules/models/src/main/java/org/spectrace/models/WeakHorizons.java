package org.spectrace.models;

import java.util.List;
import java.util.Map;

/** The reflectors of the flat and anticline models: eight strong ones, and three weak ones. */
final class WeakHorizons {
  /** The length of the traces in ms: 1000 samples at 4 ms. */
  static final double DURATION = 3996;

  /** Noise of the same power as the signal hides the weak reflectors. */
  static final Map<String, String> EXAMPLE_OPTIONS = Map.of("snr", "1");

  private static final List<Reflector> REFLECTORS =
      List.of(
          new Reflector(300, 0.20),
          new Reflector(620, -0.16),
          new Reflector(900, 0.03),
          new Reflector(1180, 0.18),
          new Reflector(1500, 0.14),
          new Reflector(1800, -0.03),
          new Reflector(2100, -0.20),
          new Reflector(2420, 0.16),
          new Reflector(2700, 0.03),
          new Reflector(3000, -0.14),
          new Reflector(3360, 0.18));

  private WeakHorizons() {}

  /** The reflectors, so many ms later. */
  static List<Reflector> loweredBy(double delay) {
    return REFLECTORS.stream()
        .map(reflector -> new Reflector(reflector.time() + delay, reflector.strength()))
        .toList();
  }
}
