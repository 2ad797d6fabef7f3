/**
 * The open data and its analyses, the events that tell of changes to them, and the services through
 * which a module adds to the desktop. Use all of it on the event thread unless a method says
 * otherwise.
 */
@NullMarked
package org.spectrace.desktop.model;

import org.jspecify.annotations.NullMarked;
