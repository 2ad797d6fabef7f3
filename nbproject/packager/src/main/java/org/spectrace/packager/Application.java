package org.spectrace.packager;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** An application's folder, while it is being made. */
record Application(Path home) {
  static final String WELCOME_CHAIN = "spectrace.welcome.chain";
  static final String UPDATE_CENTRE = "spectrace.update.centre";
  private static final String CLUSTER = "spectrace";

  /** A copy that has these modules in place of this one's. */
  Application copyWith(Collection<Nbm> modules, Path folder) throws IOException {
    for (Path path : Folders.tree(home)) {
      if (!path.startsWith(home.resolve(CLUSTER))) {
        Files.copy(path, folder.resolve(home.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    for (Nbm module : modules) {
      module.unpackInto(folder.resolve(CLUSTER));
    }
    // The platform drops the caches in a user directory when this file's time changes.
    Files.createFile(folder.resolve(CLUSTER).resolve(".lastModified"));
    return new Application(folder);
  }

  /** Sets a key in etc/spectrace.properties, where it stands or is commented out. */
  void set(String key, String value) throws IOException {
    replaceLine(key, key + "=" + value.replace("\\", "\\\\"));
  }

  void unset(String key) throws IOException {
    replaceLine(key, "#" + key + "=");
  }

  private void replaceLine(String key, String line) throws IOException {
    Path file = home.resolve("etc/spectrace.properties");
    Files.writeString(
        file,
        Files.readString(file)
            .replaceFirst("(?m)^#?" + key + "=.*", Matcher.quoteReplacement(line)));
  }

  /** Runs a chain on the sample, and gives the application's complaint if it has one. */
  Optional<String> complaintAbout(String chain, Path scratch)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("@etc/jvm.options", "-Dspectrace.userdir=" + scratch.resolve("user")));
    // So short a run is over before the optimising compiler and the vector kernels would pay.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dspectrace.vector=false"));
    command.addAll(List.of("-jar", "lib/spectrace-boot.jar", "run", "samples/sample.sgy"));
    command.addAll(List.of("-o", scratch.resolve("out").toString()));
    command.addAll(List.of(chain.split(" +", -1)));
    Process process =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    boolean ran = process.waitFor() == 0;
    Folders.delete(scratch);
    return ran ? Optional.empty() : Optional.of(said.strip());
  }
}
