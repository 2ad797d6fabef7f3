/** A module for tests only, which works the desktop's own menus and fields on request. */
@NullMarked
package org.spectrace.suite.driver;

import org.jspecify.annotations.NullMarked;
