/** The wells of a data set, as the workspace keeps them. The packages below show and use them. */
@NullMarked
package org.spectrace.desktop.wells;

import org.jspecify.annotations.NullMarked;
