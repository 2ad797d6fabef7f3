package org.spectrace.boot.modules;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A module in the application or the user directory.
 *
 * @param jar the copy that is loaded
 * @param damage why it cannot be read
 */
record Installed(Descriptor module, StatusFile status, Path jar, Optional<String> damage)
    implements Source {}
