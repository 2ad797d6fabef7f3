package org.spectrace.core.io;

import java.util.function.Consumer;

/**
 * Asks a long run to keep checkpoints, from which a later one can go on to the same bytes.
 *
 * @param resume whether to go on from an earlier run's checkpoint, if there is one
 * @param settings whatever decides the result beyond the chain and the input files, as text
 * @param notices hears sentences for the user, on any thread
 */
public record Resumption(boolean resume, String settings, Consumer<String> notices) {}
