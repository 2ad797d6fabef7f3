/** A file system with the rules of Windows, for the application to run on under Linux. */
@NullMarked
package org.spectrace.suite.windows;

import org.jspecify.annotations.NullMarked;
