/**
 * Jobs, dialogs and window parts that Spectrace's own desktop modules share. It is no promise to
 * others.
 */
@NullMarked
package org.spectrace.desktop.kit;

import org.jspecify.annotations.NullMarked;
