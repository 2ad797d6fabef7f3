/** Swing parts for viewers and panels. Use them on the event thread. */
@NullMarked
package org.spectrace.desktop.api.view;

import org.jspecify.annotations.NullMarked;
