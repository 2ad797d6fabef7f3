/** The {@code body} command. */
@NullMarked
package org.spectrace.bodies.command;

import org.jspecify.annotations.NullMarked;
