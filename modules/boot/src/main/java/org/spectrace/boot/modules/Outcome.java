package org.spectrace.boot.modules;

import java.util.List;

/**
 * What a change did.
 *
 * @param done a sentence for each module
 * @param awaitsRestart whether it is put off until the open desktop has closed
 */
public record Outcome(List<String> done, List<String> warnings, boolean awaitsRestart) {}
