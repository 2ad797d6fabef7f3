/** Starts Spectrace, as a batch command or as the desktop. Depends on nothing but the JDK. */
@NullMarked
package org.spectrace.boot;

import org.jspecify.annotations.NullMarked;
