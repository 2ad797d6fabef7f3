package org.spectrace.wells.tie.verbs;

import java.math.BigDecimal;
import org.spectrace.core.model.Numbers;

/** Numbers for a report, without digits that mean nothing. */
final class JsonNumbers {
  private JsonNumbers() {}

  static Number of(double value) {
    return Double.isFinite(value) ? new BigDecimal(Numbers.brief(value)) : Double.valueOf(value);
  }
}
