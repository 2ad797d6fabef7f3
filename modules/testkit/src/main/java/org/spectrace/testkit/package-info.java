/**
 * Helpers for testing steps. Extend {@code StepRules} to hold a step to the rules that all keep.
 */
@NullMarked
package org.spectrace.testkit;

import org.jspecify.annotations.NullMarked;
