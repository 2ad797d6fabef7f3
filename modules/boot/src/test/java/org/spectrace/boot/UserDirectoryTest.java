package org.spectrace.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserDirectoryTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, SPECTRACE_USERDIR, /mine, /mine",
    "Linux, SPECTRACE_USERDIR, '', /account/.local/share/spectrace",
    "Linux, HOME, /home/a, /home/a/.local/share/spectrace",
    "Linux, XDG_DATA_HOME, /data, /data/spectrace",
    "Mac OS X, HOME, /Users/a, /Users/a/Library/Application Support/Spectrace",
    "Windows 11, APPDATA, /Roaming, /Roaming/Spectrace"
  })
  void followsTheSystemsCustom(String system, String variable, String value, Path expected) {
    assertThat(UserDirectory.locate(Map.of(variable, value), system, Path.of("/account")))
        .isEqualTo(expected.toAbsolutePath());
  }
}
