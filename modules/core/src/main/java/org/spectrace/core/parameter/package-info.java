/**
 * Typed parameters. One declaration gives a panel's field, a command option, its help and its
 * validation.
 */
@NullMarked
package org.spectrace.core.parameter;

import org.jspecify.annotations.NullMarked;
