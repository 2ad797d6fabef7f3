package org.spectrace.batch.spark;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A Spectrace installation's enabled modules, in a class loader that sees none of Spark's
 * libraries. The command's class {@code Split} describes the calls, and how failures pass.
 */
final class Installation {
  private static final String USER_DIRECTORY = "spectrace.userdir";

  /** The settings are system properties, so a JVM has room for one installation. */
  private static @Nullable Installation loaded;

  /**
   * What another machine needs in order to load the same.
   *
   * @param modules a checksum of the enabled modules' jars
   */
  record Identity(String home, String userDirectory, long modules) implements Serializable {}

  private final Class<?> split;
  private final Identity identity;

  private Installation(Class<?> split, Identity identity) {
    this.split = split;
    this.identity = identity;
  }

  /** Loads the installation in a folder, with the usual user directory. */
  static Installation at(String folder, Consumer<String> warnings) {
    Path home = Path.of(folder).toAbsolutePath();
    Path boot = home.resolve("lib/spectrace-boot.jar");
    if (!Files.isReadable(boot)) {
      throw new IllegalArgumentException(
          home
              + " holds no Spectrace; give the folder that has its bin and lib, on storage that all machines share.");
    }
    ClassLoader earlier = Thread.currentThread().getContextClassLoader();
    try {
      ClassLoader launcher =
          new URLClassLoader(
              new URL[] {boot.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      URLClassLoader modules =
          (URLClassLoader)
              launcher
                  .loadClass("org.spectrace.boot.Guest")
                  .getMethod("load", Consumer.class)
                  .invoke(null, warnings);
      return new Installation(
          modules.loadClass("org.spectrace.batch.command.Split"),
          new Identity(home.toString(), System.getProperty(USER_DIRECTORY), checksumOf(modules)));
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      throw new IllegalArgumentException(
          "The Spectrace in "
              + home
              + " cannot run on a cluster; enable its command module, and use the spectrace-spark.jar of the same release.",
          e);
    } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "The Spectrace in "
              + home
              + " cannot be loaded ("
              + Objects.requireNonNullElse(e.getCause(), e)
              + "); install it again.",
          e);
    } finally {
      Thread.currentThread().setContextClassLoader(earlier);
    }
  }

  /** Loads, once in a JVM, what the driver has loaded. */
  static synchronized Installation sameAs(Identity driver) {
    if (loaded == null) {
      System.setProperty(USER_DIRECTORY, driver.userDirectory());
      loaded = at(driver.home(), warning -> {});
    }
    if (!loaded.identity.equals(driver)) {
      throw new IllegalArgumentException(
          "A worker finds other modules than the driver in "
              + driver.home()
              + " and "
              + driver.userDirectory()
              + "; keep both on storage that all machines share, and name the second in SPECTRACE_USERDIR.");
    }
    return loaded;
  }

  private static long checksumOf(URLClassLoader modules) throws IOException, URISyntaxException {
    CRC32 sum = new CRC32();
    for (URL jar : modules.getURLs()) {
      sum.update(Files.readAllBytes(Path.of(jar.toURI())));
    }
    return sum.getValue();
  }

  Identity identity() {
    return identity;
  }

  /** The launcher's hints to the compiler, without which the vector kernels start slowly. */
  List<String> compilerOptions() {
    Path file = Path.of(identity.home(), "etc", "jvm.options");
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith("-XX:CompileCommand="))
          .toList();
    } catch (IOException e) {
      throw new IllegalStateException(file + " cannot be read; install Spectrace again.", e);
    }
  }

  /** Checks a command, has the workers do its job and names the outputs. Gives the exit code. */
  int lead(List<String> args, BiFunction<Map<String, String>, IntConsumer, List<String>> workers) {
    ClassLoader spark = Thread.currentThread().getContextClassLoader();
    BiFunction<Map<String, String>, IntConsumer, List<String>> inSpark =
        (job, done) -> {
          // Spark finds its own classes through the context loader, as the lookup finds steps.
          Thread.currentThread().setContextClassLoader(spark);
          try {
            return workers.apply(job, done);
          } finally {
            Thread.currentThread().setContextClassLoader(split.getClassLoader());
          }
        };
    return (int) call("lead", args, inSpark);
  }

  /** Computes and writes a piece, and gives the warnings. */
  List<String> work(
      Map<String, String> job, int piece, int cores, Path scratch, BooleanSupplier cancelled) {
    List<?> warnings = (List<?>) call("work", job, piece, cores, scratch, cancelled);
    return warnings.stream().map(String::valueOf).toList();
  }

  private Object call(String name, Object... arguments) {
    ClassLoader earlier = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(split.getClassLoader());
    try {
      return Arrays.stream(split.getMethods())
          .filter(method -> method.getName().equals(name))
          .findFirst()
          .orElseThrow()
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(earlier);
    }
  }
}
