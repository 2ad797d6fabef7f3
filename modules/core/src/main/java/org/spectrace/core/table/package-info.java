/** Reads columns of text, as programs, spreadsheets and people in any locale save them. */
@NullMarked
package org.spectrace.core.table;

import org.jspecify.annotations.NullMarked;
