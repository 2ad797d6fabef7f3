package org.spectrace.wells.tie;

import java.util.List;
import org.spectrace.core.model.Sampling;
import org.spectrace.wells.model.TimeDepth;

/** What the picture of a tie shows. */
final class TieCurves {
  final Sampling window;

  /** The well's times before the tie. */
  final TimeDepth own;

  final TimeDepth tied;
  final ElasticLogs logs;
  final double[] synthetic;

  /** The trace along the well is the middle one. */
  final List<double[]> traces;

  TieCurves(
      Sampling window,
      TimeDepth own,
      TimeDepth tied,
      ElasticLogs logs,
      double[] synthetic,
      List<double[]> traces) {
    this.window = window;
    this.own = own;
    this.tied = tied;
    this.logs = logs;
    this.synthetic = synthetic;
    this.traces = traces;
  }
}
