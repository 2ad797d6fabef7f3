/** Calls into the modules' user interfaces, so that one that is faulty or absent stops no other. */
@NullMarked
package org.spectrace.desktop.workbench.stepui;

import org.jspecify.annotations.NullMarked;
