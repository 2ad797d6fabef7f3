package org.spectrace.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * What the enabled modules register for a service with {@code @ServiceProvider}. It reads the same
 * files as the lookup, but knows each provider's module, and keeps a {@link ModuleFault} for one
 * that cannot be loaded where the lookup would drop it without a word.
 *
 * @param <T> the service
 * @deprecated Not for authors, though it keeps working. This is how Spectrace loads modules. Use
 *     {@link Steps#installed} or the lookup.
 */
@Deprecated
public final class Providers<T> {
  private static final String FOLDER = "META-INF/services/";
  private static final Pattern POSITION = Pattern.compile("#position=(-?\\d{1,9})");

  /**
   * A provider.
   *
   * @param module its module's code name; outside a module, its package
   */
  public record Provider<T>(T instance, String module) {}

  /** The providers in order of registered position, and what was left out. */
  public record Found<T>(List<Provider<T>> providers, List<ModuleFault> faults) {}

  private record Entry(String className, String module, int position) {}

  private final Class<T> service;
  private final Consumer<T> check;

  /** A class is tried once: a static initialiser tells its cause only the first time. */
  private final ClassValue<Object> attempts =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
          return attempt(type);
        }
      };

  private boolean loading;
  private @Nullable ClassLoader loaderSeen;
  private List<String> filesSeen = List.of();
  private Found<T> found = new Found<>(List.of(), List.of());

  /**
   * The providers of a service.
   *
   * @param check throws for a provider that is unfit for use
   */
  public Providers(Class<T> service, Consumer<T> check) {
    this.service = service;
    this.check = check;
  }

  /** The providers now. It is the same object until a module comes or goes. */
  public Found<T> find() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Lookup.getDefault().lookup(ClassLoader.class), service.getClassLoader());
    try {
      return find(loader, Collections.list(loader.getResources(FOLDER + service.getName())));
    } catch (IOException e) {
      throw new UncheckedIOException("The modules could not be read; reinstall Spectrace.", e);
    }
  }

  private synchronized Found<T> find(ClassLoader loader, List<URL> files) {
    List<String> names = files.stream().map(URL::toString).toList();
    // A provider may ask for the others while it is made.
    if (!loading && (loader != loaderSeen || !names.equals(filesSeen))) {
      loading = true;
      try {
        found = load(loader, files);
      } finally {
        loading = false;
      }
      loaderSeen = loader;
      filesSeen = names;
    }
    return found;
  }

  private Found<T> load(ClassLoader loader, List<URL> files) {
    List<ModuleFault> faults = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (URL file : files) {
      Optional<String> module = moduleOf(file);
      try (InputStream in = file.openStream()) {
        entries.addAll(parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), module));
      } catch (IOException e) {
        faults.add(ModuleFault.of(module.orElse(file.toString()), FOLDER + service.getName(), e));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::position));
    List<Provider<T>> providers = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      if (seen.add(entry.className())) {
        Object made;
        try {
          made = attempts.get(Class.forName(entry.className(), false, loader));
        } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
          made = e;
        }
        if (made instanceof Throwable thrown) {
          faults.add(ModuleFault.of(entry.module(), entry.className(), thrown));
        } else {
          providers.add(new Provider<>(service.cast(made), entry.module()));
        }
      }
    }
    return new Found<>(List.copyOf(providers), List.copyOf(faults));
  }

  /** The checked instance, or what was thrown. */
  private Object attempt(Class<?> type) {
    try {
      T instance = service.cast(type.getConstructor().newInstance());
      check.accept(instance);
      return instance;
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      return e;
    }
  }

  /** A class on each line, which a line with its position may follow. */
  private static List<Entry> parse(String text, Optional<String> module) {
    List<Entry> entries = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      Matcher position = POSITION.matcher(line);
      String name = line.replaceFirst("\\s*#.*", "");
      if (position.matches() && !entries.isEmpty()) {
        Entry last = entries.remove(entries.size() - 1);
        entries.add(
            new Entry(last.className(), last.module(), Integer.parseInt(position.group(1))));
      } else if (!name.isEmpty()) {
        entries.add(
            new Entry(name, module.orElse(name.replaceFirst("\\.[^.]*$", "")), Integer.MAX_VALUE));
      }
    }
    return entries;
  }

  /** The code name in the manifest beside a service file, without its release number. */
  private static Optional<String> moduleOf(URL file) {
    String address = file.toString();
    String manifest = address.substring(0, address.lastIndexOf("services/")) + "MANIFEST.MF";
    try (InputStream in = new URL(file, manifest).openStream()) {
      return Optional.ofNullable(new Manifest(in).getMainAttributes().getValue("OpenIDE-Module"))
          .map(name -> name.replaceFirst("/.*", "").strip());
    } catch (IOException notInAModule) {
      return Optional.empty();
    }
  }
}
