/** The Analysis and View menus, and what menus have in common. */
@NullMarked
package org.spectrace.desktop.workbench.menu;

import org.jspecify.annotations.NullMarked;
