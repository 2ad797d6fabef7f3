package org.spectrace.packager;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The entry point, which the suite's build runs. */
public final class Packager {
  private Packager() {}

  /** Takes the update centre's folder and the suite's class path. */
  public static void main(String[] args) throws IOException {
    List<Nbm> modules = new ArrayList<>();
    for (String jar : args[1].split(File.pathSeparator, -1)) {
      Path nbm = Path.of(jar.replaceFirst("\\.jar$", ".nbm"));
      if (jar.endsWith(".jar") && Files.exists(nbm)) {
        modules.add(Nbm.read(nbm));
      }
    }
    UpdateCentre.write(modules, Path.of(args[0]));
  }
}
