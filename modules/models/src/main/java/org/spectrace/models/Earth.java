package org.spectrace.models;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

/**
 * What a model puts under its traces.
 *
 * @param duration the length of the traces in ms, from 0
 * @param reflectors the interfaces under a trace, by its index
 */
record Earth(Geometry geometry, double duration, IntFunction<List<Reflector>> reflectors) {
  /** Distance between traces, in m. */
  static final double TRACE_SPACING = 25;

  /** A line of CDPs counted from 1, running east. */
  static Earth line(int traces, double duration, IntFunction<List<Reflector>> reflectors) {
    int[] numbers = IntStream.rangeClosed(1, traces).toArray();
    Positions positions = Positions.of(trace -> TRACE_SPACING * trace, trace -> 0);
    return new Earth(
        new LineGeometry(LineGeometry.Numbering.CDP, 1, numbers, positions), duration, reflectors);
  }
}
