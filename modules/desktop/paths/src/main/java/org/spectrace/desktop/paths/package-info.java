/** Arbitrary lines through a cube. */
@NullMarked
package org.spectrace.desktop.paths;

import org.jspecify.annotations.NullMarked;
