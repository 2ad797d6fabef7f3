/**
 * Wells as values. Lengths are in m and times are two-way, in ms. A plain "depth" is measured along
 * the hole from the well's datum.
 */
@NullMarked
package org.spectrace.wells.model;

import org.jspecify.annotations.NullMarked;
