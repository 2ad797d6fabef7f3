package org.spectrace.core.io;

import java.util.List;
import java.util.Map;

/**
 * The start of a horizon file, for a user who has to say what its columns are.
 *
 * @param titles of each column; empty text where the file gives none
 * @param rows the first rows, each with a cell for every column
 * @param columns the column, from 1, that each column option now stands for, by the option's name
 * @param table whether there are columns to choose
 */
public record HorizonPreview(
    List<String> titles, List<List<String>> rows, Map<String, Integer> columns, boolean table) {}
