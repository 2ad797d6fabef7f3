package org.spectrace.packager;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.spectrace.packager.ModuleSet.Entry;

/** The entry point, which nbproject/suite/assemble.xml runs once it has laid out every module. */
public final class Packager {
  /** The default in etc/spectrace.properties, which a set keeps only if it can run it. */
  private static final String USUAL_WELCOME = "stft peak-frequency";

  private final Properties build;
  private final Path target;
  private final Application whole;
  private final Licences licences;
  private final List<Nbm> built = new ArrayList<>();

  private Packager(Properties build) throws IOException {
    this.build = build;
    target = path("target");
    whole = new Application(path("home"));
    List<Path> jars =
        Stream.of(build.getProperty("jars").split(File.pathSeparator, -1))
            .filter(name -> name.endsWith(".jar"))
            .map(name -> Path.of(name).normalize())
            .toList();
    licences = new Licences(path("repository"), jars);
    for (Path jar : jars) {
      Path nbm = Path.of(jar.toString().replaceFirst("jar$", "nbm"));
      if (Files.exists(nbm)) {
        built.add(Nbm.read(nbm));
      }
    }
  }

  /** Takes the properties file that describes the build, then any KEY=VALUE to add to it. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Properties build = new Properties();
    try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
      build.load(in);
    }
    Stream.of(args)
        .skip(1)
        .map(argument -> argument.split("=", 2))
        .forEach(pair -> build.setProperty(pair[0], pair[1]));
    try {
      Packager packager = new Packager(build);
      if (packager.has("set")) {
        packager.packSet();
      } else {
        packager.packWhole();
      }
    } catch (Refusal e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private void packWhole() throws IOException {
    Optional<Signer> signer = signer();
    Folders.delete(target.resolve("update-centre"));
    UpdateCentre.write(built, signer, target.resolve("update-centre"));
    licences.write(whole.home());
    if (has("zip")) {
      Folders.zip(whole.home(), target.resolve(zipName("spectrace")));
    }
    // After the zip, which leaves the build's folder.
    whole.set(Application.UPDATE_CENTRE, "../update-centre");
  }

  private void packSet() throws IOException, InterruptedException {
    ModuleSet set = ModuleSet.read(setFile());
    Collection<Nbm> modules = Selection.of(set, built);
    Optional<Signer> signer = signer();
    Path folder = target.resolve("sets").resolve(set.name());
    Path partial = folder.resolveSibling(set.name() + ".part");
    Folders.delete(partial);
    try {
      Files.createDirectories(partial);
      Application application = whole.copyWith(modules, partial.resolve("spectrace"));
      application.set(Application.WELCOME_CHAIN, welcome(set, application, partial));
      Optional<Entry> centre = set.setting(ModuleSet.UPDATE_CENTRE);
      if (centre.isPresent() && !centre.get().text().isEmpty()) {
        application.set(Application.UPDATE_CENTRE, centre.get().text());
      } else {
        application.unset(Application.UPDATE_CENTRE);
      }
      licences.write(application.home());
      Folders.zip(application.home(), partial.resolve(zipName("spectrace-" + set.name())));
      UpdateCentre.write(modules, signer, partial.resolve("update-centre"));
      Folders.delete(folder);
      Files.move(partial, folder);
    } finally {
      Folders.delete(partial);
    }
    System.out.println("The set's " + modules.size() + " modules are in " + folder);
  }

  /** A chain that is known to run on the sample with the set's modules, or none. */
  private static String welcome(ModuleSet set, Application application, Path partial)
      throws IOException, InterruptedException {
    Optional<Entry> given = set.setting(ModuleSet.WELCOME);
    String chain = given.map(Entry::text).orElse(USUAL_WELCOME);
    Optional<String> complaint =
        chain.isEmpty()
            ? Optional.empty()
            : application.complaintAbout(chain, partial.resolve("trial"));
    if (complaint.isPresent() && given.isPresent()) {
      throw given.get().refusal("this set cannot run its welcome. " + complaint.get());
    }
    return complaint.isPresent() ? "" : chain;
  }

  /** The admin's own file, or else the shipped set of that name. */
  private Path setFile() throws IOException {
    Path shipped = path("sets").resolve(build.getProperty("set") + ".set");
    for (Path file : List.of(path("set"), shipped)) {
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    List<String> names =
        Folders.tree(path("sets")).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(".set"))
            .map(name -> name.replace(".set", ""))
            .toList();
    throw new Refusal(
        "There is no set "
            + path("set")
            + "; give a file, or one of "
            + String.join(", ", names)
            + ".");
  }

  private Optional<Signer> signer() {
    if (!has("keystore") && has("alias")) {
      throw new Refusal("-Dsign.alias needs the keystore that holds it; add -Dsign.keystore=FILE.");
    }
    return has("keystore")
        ? Optional.of(
            Signer.open(
                path("keystore"), build.getProperty("alias", ""), System.getenv(Signer.PASSWORD)))
        : Optional.empty();
  }

  private String zipName(String product) {
    return product + "-" + build.getProperty("version") + ".zip";
  }

  private boolean has(String key) {
    return !build.getProperty(key, "").isEmpty();
  }

  /** Paths start where Maven was run. A shell leaves the ~ in -Dkey=~/file alone. */
  private Path path(String key) {
    String value = build.getProperty(key);
    String expanded =
        value.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value;
    return Path.of(build.getProperty("from")).resolve(expanded).normalize();
  }
}
