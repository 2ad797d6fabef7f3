/** Importing horizons, and exporting them and their maps. */
@NullMarked
package org.spectrace.desktop.tracking.files;

import org.jspecify.annotations.NullMarked;
