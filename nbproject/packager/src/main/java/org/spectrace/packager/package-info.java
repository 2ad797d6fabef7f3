/** The last step of the build: from NBMs to an application, a zip and an update centre. */
@NullMarked
package org.spectrace.packager;

import org.jspecify.annotations.NullMarked;
