package org.spectrace.core.synth;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spectrace.core.parameter.Values;

/**
 * Text files that a model can write into a folder, such as logs through it. Its traces are the same
 * with them and without.
 *
 * @param option the option that names the folder, without its dashes
 * @param help a sentence on what is written
 * @param files for the model's values, the lines of each file by its name
 */
public record Companions(
    String option, String help, Function<Values, Map<String, Supplier<Stream<String>>>> files) {}
