package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;

/** Recipes whose steps are not installed. */
class RecipeModulesTest {
  @TempDir Path folder;

  private Chain read(String lines) throws IOException {
    return Recipe.read(
        Files.writeString(folder.resolve("a.recipe"), "spectrace-recipe 1\n" + lines));
  }

  @Test
  void aStepKeepsItsOptionsAndItsModule() throws IOException {
    String lines = "sweetness --floor 2\n@module sweetness com.acme.sweetness\n";
    assertThat(Recipe.text(read(lines))).endsWith(lines);
    assertThat(Steps.of().whyMissing("sweetness"))
        .contains("'spectrace modules install com.acme.sweetness'");
  }

  @Test
  void aSwitchAtTheEndOfALineDoesNotTakeTheNextStep() throws IOException {
    assertThat(read("one --fast\ntwo\n")).hasToString("one --fast=true two");
  }

  @Test
  void whatIsNoCodeNameIsNeverOfferedAsACommand() throws IOException {
    read("odd\n@module odd ../odd;x\n");
    assertThat(Steps.of().whyMissing("odd")).startsWith("No step named 'odd'");
  }

  @Test
  void anIncompleteModuleLineIsRefused() {
    assertThatThrownBy(() -> read("one\n@module one\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'@module STEP MODULE'");
  }
}
