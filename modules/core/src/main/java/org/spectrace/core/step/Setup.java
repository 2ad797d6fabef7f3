package org.spectrace.core.step;

import java.util.List;
import java.util.Optional;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Parameter;

/** What a step is told when it plans. The engine implements it; later releases may add methods. */
public interface Setup {
  /** The value of a parameter that has a default. Read values when planning, not in a worker. */
  <T> T get(Parameter<T> parameter);

  /** The value of an optional parameter, if it was given. */
  <T> Optional<T> find(Parameter<T> parameter);

  /** The sampling of the input, and so of every output. */
  Sampling sampling();

  /** Where the input's traces lie. */
  Geometry geometry();

  /**
   * Up to {@code count} whole traces as this step would receive them, spread over the survey, dead
   * ones left out. They do not depend on what is requested, so neither does a wavelet or spectrum
   * estimated from them.
   */
  List<float[]> surveyTraces(int count);

  /** Tells the user something, once however often it is said. Workers may call it too. */
  void warn(String sentence);
}
