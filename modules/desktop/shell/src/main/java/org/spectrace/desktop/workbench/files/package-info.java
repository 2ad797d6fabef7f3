/** Getting data in and out: the File menu, the command line and drag and drop. */
@NullMarked
package org.spectrace.desktop.workbench.files;

import org.jspecify.annotations.NullMarked;
