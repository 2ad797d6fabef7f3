/**
 * How a step appears on the desktop. Start at {@link org.spectrace.desktop.api.StepUi}. Everything
 * here is called on the event thread unless it says otherwise.
 */
@NullMarked
package org.spectrace.desktop.api;

import org.jspecify.annotations.NullMarked;
