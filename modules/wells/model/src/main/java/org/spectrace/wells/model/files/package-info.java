/** Reads wells from LAS files and from tables of deviation, check shots and tops. */
@NullMarked
package org.spectrace.wells.model.files;

import org.jspecify.annotations.NullMarked;
