/** Work off the event thread, and telling the user when it fails. */
@NullMarked
package org.spectrace.desktop.workbench.task;

import org.jspecify.annotations.NullMarked;
