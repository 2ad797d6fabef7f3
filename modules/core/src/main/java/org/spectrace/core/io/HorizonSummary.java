package org.spectrace.core.io;

import java.util.List;
import java.util.Map;
import org.spectrace.core.model.Range;

/**
 * What a horizon file holds.
 *
 * @param form the kind of file, such as "ZMAP+ grid"
 * @param names its horizons, in order
 * @param picks how many picks or grid nodes have a value
 * @param z their range, in ms or m and positive down
 * @param extents the range of each position, by {@code inline}, {@code crossline}, {@code cdp},
 *     {@code trace}, {@code x} or {@code y}
 * @param warnings what was assumed or left out, a sentence each
 */
public record HorizonSummary(
    String form,
    List<String> names,
    int picks,
    Range z,
    Map<String, Range> extents,
    List<String> warnings) {}
