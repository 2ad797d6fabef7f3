/** Reading and writing files. Formats are services, found by lookup. */
@NullMarked
package org.spectrace.core.io;

import org.jspecify.annotations.NullMarked;
