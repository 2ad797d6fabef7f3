package org.spectrace.boot;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** The application's folder, which is only read, and the user's, which overrides it. */
record Installation(Path home, Path userDirectory) {
  static final String WELCOME_FILE = "spectrace.welcome.file";
  static final String WELCOME_CHAIN = "spectrace.welcome.chain";

  /** Finds the application around this class's jar, which is in its {@code lib} folder. */
  static Installation ofThisProcess() throws IOException {
    Path jar;
    try {
      jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
    Path usual =
        UserDirectory.locate(
            System.getenv(),
            System.getProperty("os.name"),
            Path.of(System.getProperty("user.home")));
    return new Installation(
        jar.resolve("../..").normalize(),
        Path.of(System.getProperty("spectrace.userdir", usual.toString())).toAbsolutePath());
  }

  Path cluster() {
    return home.resolve("spectrace");
  }

  Path platform() {
    return home.resolve("platform");
  }

  /** Turns the settings into system properties. One given to the JVM wins. */
  void publishSettings() throws IOException {
    System.setProperty("spectrace.home", home.toString());
    System.setProperty("spectrace.userdir", userDirectory.toString());
    setIfAbsent("spectrace.version", Main.class.getPackage().getImplementationVersion());

    Properties settings = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("etc/spectrace.properties"))) {
      settings.load(reader);
    }
    String welcome = (String) settings.remove(WELCOME_FILE);
    if (welcome != null && Files.isRegularFile(home.resolve(welcome))) {
      setIfAbsent(WELCOME_FILE, home.resolve(welcome).toString());
    }
    settings.forEach(System.getProperties()::putIfAbsent);
  }

  static void setIfAbsent(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }

  /** Puts the jars in a class loader and makes it this thread's, where the lookup will find it. */
  static URLClassLoader load(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    URLClassLoader loader = new URLClassLoader(urls, Installation.class.getClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    return loader;
  }
}
