/**
 * Seismic data as values: sampling, geometry and volumes. Times are in ms and frequencies in Hz; on
 * depth data the same numbers are m and cycles/km.
 */
@NullMarked
package org.spectrace.core.model;

import org.jspecify.annotations.NullMarked;
