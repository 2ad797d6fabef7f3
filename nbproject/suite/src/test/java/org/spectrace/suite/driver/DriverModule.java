package org.spectrace.suite.driver;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs the driver as a module in a cluster. A user directory is one. */
public final class DriverModule {
  private static final String CODE_NAME = DriverModule.class.getPackageName();
  private static final String FILE_NAME = CODE_NAME.replace('.', '-');

  private static final String FOLDER = CODE_NAME.replace('.', '/') + "/";

  private DriverModule() {}

  public static void installIn(Path cluster) throws IOException, URISyntaxException {
    Path classes =
        Path.of(DriverModule.class.getResource("DriverModule.class").toURI()).getParent();
    Path jar = Files.createDirectories(cluster.resolve("modules")).resolve(FILE_NAME + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest());
        Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry(FOLDER + file.getFileName()));
        Files.copy(file, out);
      }
    }
    writeStatus(cluster, CODE_NAME, true);
  }

  /** Says in a cluster whether a module is switched on. */
  public static void writeStatus(Path cluster, String codeName, boolean enabled)
      throws IOException {
    String fileName = codeName.replace('.', '-');
    Files.writeString(
        Files.createDirectories(cluster.resolve("config/Modules")).resolve(fileName + ".xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN"
                                "http://www.netbeans.org/dtds/module-status-1_0.dtd">
        <module name="%s">
            <param name="autoload">false</param>
            <param name="eager">false</param>
            <param name="enabled">%s</param>
            <param name="jar">modules/%s.jar</param>
            <param name="reloadable">false</param>
        </module>
        """
            .formatted(codeName, enabled, fileName));
  }

  private static Manifest manifest() {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version", "1.0",
            "OpenIDE-Module", CODE_NAME,
            "OpenIDE-Module-Public-Packages", "-",
            "OpenIDE-Module-Install", FOLDER + "Driver.class",
            "OpenIDE-Module-Module-Dependencies",
                "org.openide.awt, org.openide.modules, org.spectrace.desktop.api, org.spectrace.libs.jfreechart")
        .forEach(manifest.getMainAttributes()::putValue);
    return manifest;
  }
}
