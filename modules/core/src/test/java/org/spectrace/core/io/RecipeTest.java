package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;

class RecipeTest {
  private static final Chain CHAIN =
      Chain.of(
          StepCall.of("first").with("on", "true").with("file", "l'été 1.txt"),
          StepCall.of("second").with("at", "20,35"));

  /** As version 1 was released. This text must open in every later release. */
  private static final String VERSION_ONE =
      "spectrace-recipe 1\nfirst --on=true --file 'l'\"'\"'été 1.txt'\nsecond --at 20,35\n";

  @TempDir private Path folder;

  @Test
  void isWrittenAsAStepOnEachLine() {
    Path file = folder.resolve("a.recipe");
    Recipe.write(CHAIN, Destination.of(List.of(file), List.of(), false));
    assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(VERSION_ONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void opensAsAnEditorSavesIt(String encoding) throws IOException {
    String edited = ("# For the channel\n\n" + VERSION_ONE).replace("\n", " \r\n");
    assertThat(
            Recipe.read(Files.writeString(folder.resolve("a"), edited, Charset.forName(encoding))))
        .isEqualTo(CHAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "'', not a recipe",
    "first --on, not a recipe",
    "spectrace-recipe 2, update Spectrace"
  })
  void refusesOtherFilesAndLaterVersions(String text, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), text);
    assertThatThrownBy(() -> Recipe.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
