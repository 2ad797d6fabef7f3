package org.spectrace.desktop.help;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads Markdown, and walks what was read. */
final class Markdown {
  static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

  private Markdown() {}

  static Node parse(String markdown) {
    return PARSER.parse(markdown);
  }

  /** Markdown that shows a text as it is, on one line. */
  static String literal(String text) {
    return text.strip().replaceAll("\\s+", " ").replaceAll("\\p{Punct}", "\\\\$0");
  }

  static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  /** The nodes of a type, from the root down, in reading order. */
  static <T extends Node> Stream<T> all(Class<T> type, Node root) {
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        children(root).flatMap(child -> all(type, child)));
  }

  /** A node's words without their markup. */
  static String textOf(Node node) {
    return all(Node.class, node).map(Markdown::ownText).collect(Collectors.joining()).strip();
  }

  private static String ownText(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof IndentedCodeBlock block) {
      return " " + block.getLiteral();
    } else if (node instanceof FencedCodeBlock block) {
      return " " + block.getLiteral();
    }
    boolean separates =
        node instanceof Block
            || node instanceof TableCell
            || node instanceof SoftLineBreak
            || node instanceof HardLineBreak;
    return separates ? " " : "";
  }
}
