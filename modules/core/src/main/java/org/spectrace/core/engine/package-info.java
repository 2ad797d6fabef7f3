/**
 * Runs chains of steps on volumes. The desktop, the command and library users all start at {@code
 * Analysis}.
 */
@NullMarked
package org.spectrace.core.engine;

import org.jspecify.annotations.NullMarked;
