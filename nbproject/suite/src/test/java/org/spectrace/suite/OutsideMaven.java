package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Maven as an author has it after installing Spectrace. Its local repository holds this build's
 * POMs and jars, and links to the usual repository for all else, which is thus not fetched again.
 */
final class OutsideMaven implements AutoCloseable {
  private static final XPath XPATH = XPathFactory.newInstance().newXPath();

  private final Path repository;
  private final String version;
  private final List<Path> links = new ArrayList<>();

  OutsideMaven(Path repository) throws Exception {
    this.repository = repository;
    Path root = Path.of(System.getProperty("spectrace.root"));
    version = XPATH.evaluate("/project/version", pom(root));
    Path usual =
        Path.of(
            System.getProperty(
                "outer.repository", System.getProperty("user.home") + "/.m2/repository"));
    link(usual, repository, "org");
    link(usual.resolve("org"), repository.resolve("org"), "spectrace");
    install(root);
  }

  String version() {
    return version;
  }

  /** What Maven printed in a run that must succeed. */
  String run(Path folder, String... arguments) throws IOException, InterruptedException {
    String home = System.getProperty("outer.maven");
    List<String> command = new ArrayList<>();
    command.add(home == null ? "mvn" : Path.of(home, "bin", "mvn").toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository));
    for (String settings : List.of("settings", "global-settings")) {
      String file = System.getProperty("outer." + settings, "");
      if (Files.isRegularFile(Path.of(file))) {
        command.addAll(List.of("--" + settings, file));
      }
    }
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // The outer Maven exports these, and they would lead back to the checkout.
    builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR"));
    builder
        .environment()
        .merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC", String::concat);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  /** Takes the links away, so that nothing that deletes the folder can follow them. */
  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  private void link(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(entry -> !entry.endsWith(except)).toList()) {
        links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
      }
    }
  }

  /** Copies as the install phase would, which cannot be run on the build that is being tested. */
  private void install(Path project) throws Exception {
    Document pom = pom(project);
    String artifact = XPATH.evaluate("/project/artifactId", pom);
    String name = artifact + "-" + version;
    Path folder =
        Files.createDirectories(repository.resolve("org/spectrace/" + artifact + "/" + version));
    Files.copy(project.resolve("pom.xml"), folder.resolve(name + ".pom"));
    Path jar = project.resolve("target/" + name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, folder.resolve(jar.getFileName()));
    }
    NodeList modules =
        (NodeList) XPATH.evaluate("/project/modules/module", pom, XPathConstants.NODESET);
    for (int i = 0; i < modules.getLength(); i++) {
      install(project.resolve(modules.item(i).getTextContent()));
    }
  }

  private static Document pom(Path project) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(project.resolve("pom.xml").toFile());
  }
}
