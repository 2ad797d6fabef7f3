package org.spectrace.core.table;

import java.util.function.Predicate;

/**
 * What a {@link TableReader} is to look for.
 *
 * @param leastNumbers how many numbers make a line a row: 2 for picks, 1 for a name and a depth
 * @param isTitle whether a cell is a known title of a column; two of them mark the row of titles
 * @param isRemark whether a line that is no row should be kept among the {@link Table#remarks}
 */
public record TableKind(int leastNumbers, Predicate<String> isTitle, Predicate<String> isRemark) {}
