/**
 * Bodies on the maps of a cube: their outlines, areas and volumes. Lengths are in m, and times are
 * two-way, in ms.
 */
@NullMarked
package org.spectrace.bodies;

import org.jspecify.annotations.NullMarked;
