package org.spectrace.boot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"run", "modules", "--help", "-V", "--out=a.sgy", "rnu"})
  void commandsOptionsAndTyposGoToTheCommand(String word) {
    assertThat(Main.isCommand(word)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.sgy", "surveys/line", "C:\\line", "./run"})
  void pathsGoToTheDesktopEvenIfMissing(String word) {
    assertThat(Main.isCommand(word)).isFalse();
  }
}
