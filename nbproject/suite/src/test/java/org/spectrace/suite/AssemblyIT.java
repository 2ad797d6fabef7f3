package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AssemblyIT {
  private static final Path MODULES = Path.of(System.getProperty("spectrace.root"), "modules");
  private static final Path CLUSTER = Path.of(System.getProperty("spectrace.home"), "spectrace");

  /** A library ships only once a module uses it, so libraries are not looked for. */
  @Test
  void everyModuleThatIsBuiltShips() throws IOException {
    List<String> folders = valuesOf("module", MODULES);
    assertThat(folders).contains("core");
    for (String folder : folders) {
      if (!folder.startsWith("libs/")) {
        for (String codeName : valuesOf("module.codeName", MODULES.resolve(folder))) {
          assertThat(CLUSTER.resolve("modules/" + codeName.replace('.', '-') + ".jar"))
              .as("%s, which needs a dependency in nbproject/suite/pom.xml", folder)
              .exists();
        }
      }
    }
  }

  private static List<String> valuesOf(String element, Path project) throws IOException {
    return Pattern.compile("<" + element + ">([^<]+)</")
        .matcher(Files.readString(project.resolve("pom.xml")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
