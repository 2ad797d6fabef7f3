/**
 * Shows the manual. A window names its page with a {@link org.openide.util.HelpCtx} whose id is
 * {@code PAGE}, {@code PAGE#anchor} or {@code step:STEP-ID}, where PAGE is the name of a file in
 * docs/ without its ending.
 */
@NullMarked
package org.spectrace.desktop.help;

import org.jspecify.annotations.NullMarked;
