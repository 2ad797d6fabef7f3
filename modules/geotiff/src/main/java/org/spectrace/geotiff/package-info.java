/** GeoTIFF files of maps and pictures. */
@NullMarked
package org.spectrace.geotiff;

import org.jspecify.annotations.NullMarked;
