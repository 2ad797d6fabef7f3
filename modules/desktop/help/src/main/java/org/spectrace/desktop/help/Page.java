package org.spectrace.desktop.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * One page of the manual.
 *
 * @param file where its links and pictures start from; a generated page has no such file on disk
 */
record Page(Path file, Node document, List<Section> sections) {
  /** A heading, and the blocks between it and the next heading. */
  record Section(Heading heading, String anchor, List<Node> blocks) {
    String title() {
      return Markdown.textOf(heading);
    }

    String text() {
      return blocks.stream().map(Markdown::textOf).collect(Collectors.joining(" "));
    }
  }

  static Page parse(Path file, String markdown) {
    Node document = Markdown.parse(markdown);
    List<Section> sections = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Node block : Markdown.children(document).toList()) {
      if (block instanceof Heading heading) {
        String anchor = anchorOf(heading);
        int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
        sections.add(
            new Section(
                heading, earlier == 0 ? anchor : anchor + "-" + earlier, new ArrayList<>()));
      } else if (!sections.isEmpty()) {
        sections.get(sections.size() - 1).blocks().add(block);
      }
    }
    return new Page(file, document, List.copyOf(sections));
  }

  /** GitHub's rule, so that a link works both there and here. */
  private static String anchorOf(Heading heading) {
    return Markdown.textOf(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  /** The file's name without its ending. */
  String name() {
    return String.valueOf(file.getFileName()).replaceFirst("\\.md$", "");
  }

  String title() {
    return sections.isEmpty() ? name() : sections.get(0).title();
  }

  Optional<Section> section(String anchor) {
    return sections.stream().filter(section -> section.anchor().equals(anchor)).findFirst();
  }
}
