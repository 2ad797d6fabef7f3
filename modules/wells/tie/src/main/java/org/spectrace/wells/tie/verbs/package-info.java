/** The commands {@code tie} and {@code calibrate}. */
@NullMarked
package org.spectrace.wells.tie.verbs;

import org.jspecify.annotations.NullMarked;
