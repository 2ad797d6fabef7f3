/** What is open on the desktop, apart from any window. It changes on the event thread only. */
@NullMarked
package org.spectrace.desktop.workbench.model;

import org.jspecify.annotations.NullMarked;
