package org.spectrace.desktop.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Link;

/** The pages of docs/, and those beside README.md that they may link to. */
final class Manual {
  private final Path docs;
  private final Map<Path, Page> pages = new LinkedHashMap<>();
  private final List<Page> contents;

  /** Reads the manual from a folder that holds README.md and docs/. */
  Manual(Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    docs = root.resolve("docs");
    read(docs);
    read(root);
    Stream<Page> listed =
        Stream.ofNullable(pages.get(root.resolve("README.md"))).flatMap(this::listedIn);
    contents =
        Stream.concat(listed, pages.values().stream())
            .filter(page -> page.file().startsWith(docs))
            .distinct()
            .toList();
    if (contents.isEmpty()) {
      throw new IOException(docs + " has no pages");
    }
  }

  private void read(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
        pages.put(file, Page.parse(file, Files.readString(file)));
      }
    }
  }

  private Stream<Page> listedIn(Page readme) {
    return Markdown.all(TableBlock.class, readme.document())
        .flatMap(table -> Markdown.all(Link.class, table))
        .flatMap(link -> follow(readme, link.getDestination()).stream())
        .map(Place::page);
  }

  /** The pages of docs/ in the order of the README's table, then those that it does not list. */
  List<Page> contents() {
    return contents;
  }

  List<Page> allPages() {
    return List.copyOf(pages.values());
  }

  Place start() {
    return Place.topOf(contents.get(0));
  }

  /** A page that is in no file. It links to others as a page of docs/ does. */
  Page generated(String markdown) {
    return Page.parse(docs.resolve("generated"), markdown);
  }

  /** The place that {@code PAGE} or {@code PAGE#anchor} names. */
  Optional<Place> find(String id) {
    String[] parts = id.split("#", 2);
    return contents.stream()
        .filter(page -> page.name().equals(parts[0]))
        .findFirst()
        .map(page -> new Place(page, parts.length > 1 ? parts[1] : ""));
  }

  /** Where a link on a page leads, or nothing if it leaves the manual. */
  Optional<Place> follow(Page from, String link) {
    String[] parts = link.split("#", 2);
    Optional<Page> page =
        parts[0].isEmpty() ? Optional.of(from) : fileOf(from, parts[0]).map(pages::get);
    return page.map(found -> new Place(found, parts.length > 1 ? parts[1] : ""));
  }

  /** The file that a page names, if it exists. */
  static Optional<Path> fileOf(Page from, String name) {
    try {
      return Optional.of(from.file().resolveSibling(name).normalize()).filter(Files::exists);
    } catch (InvalidPathException notAFile) {
      return Optional.empty();
    }
  }
}
