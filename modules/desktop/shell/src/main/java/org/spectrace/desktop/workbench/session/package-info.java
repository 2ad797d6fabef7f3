/**
 * Workspaces: saving what is open and coming back to it, on request and after every exit or crash.
 */
@NullMarked
package org.spectrace.desktop.workbench.session;

import org.jspecify.annotations.NullMarked;
