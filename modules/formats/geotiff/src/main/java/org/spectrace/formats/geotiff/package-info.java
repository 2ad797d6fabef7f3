/** GeoTIFF files of maps and pictures. */
@NullMarked
package org.spectrace.formats.geotiff;

import org.jspecify.annotations.NullMarked;
