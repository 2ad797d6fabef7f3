package org.spectrace.wells.model;

import java.util.Comparator;
import java.util.List;

/**
 * What a tie adds to a well's times.
 *
 * @param shift in ms, positive later; it holds where there is no anchor
 * @param anchors depths that are pinned to times of the seismic data, from the top down. Between
 *     two the added time changes evenly, and beyond the outer ones it stays as it is there.
 */
public record Alignment(double shift, List<CheckShot> anchors) {
  /** The well's own times. */
  public static final Alignment NONE = new Alignment(0, List.of());

  /** Puts the anchors in order. */
  public Alignment {
    anchors = anchors.stream().sorted(Comparator.comparingDouble(CheckShot::depth)).toList();
  }
}
