/** Maps, profiles along horizons, and the base map. */
@NullMarked
package org.spectrace.desktop.workbench.map;

import org.jspecify.annotations.NullMarked;
