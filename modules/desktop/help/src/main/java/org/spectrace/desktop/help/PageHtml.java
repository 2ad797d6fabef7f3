package org.spectrace.desktop.help;

import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Writes a page in the HTML that Swing can lay out. Nothing in it is fetched from a network. */
final class PageHtml implements NodeRenderer {
  private final Manual manual;
  private final Page page;
  private final HtmlNodeRendererContext context;
  private final HtmlWriter html;

  private PageHtml(Manual manual, Page page, HtmlNodeRendererContext context) {
    this.manual = manual;
    this.page = page;
    this.context = context;
    html = context.getWriter();
  }

  static String of(Manual manual, Page page) {
    return HtmlRenderer.builder()
        .extensions(Markdown.EXTENSIONS)
        .escapeHtml(true)
        .nodeRendererFactory(context -> new PageHtml(manual, page, context))
        .attributeProviderFactory(context -> (node, tag, added) -> decorate(page, node, added))
        .build()
        .render(page.document());
  }

  private static void decorate(Page page, Node node, Map<String, String> attributes) {
    if (node instanceof TableBlock) {
      attributes.put("cellspacing", "0");
    } else if (node instanceof TableCell) {
      attributes.put("valign", "top");
      attributes.putIfAbsent("align", "left");
    }
    page.sections().stream()
        .filter(section -> section.heading().equals(node))
        .forEach(section -> attributes.put("id", section.anchor()));
  }

  @Override
  public Set<Class<? extends Node>> getNodeTypes() {
    return Set.of(
        Link.class, Image.class, IndentedCodeBlock.class, FencedCodeBlock.class, HtmlBlock.class);
  }

  /** A block of HTML is left out: the manual has only comments in them. */
  @Override
  public void render(Node node) {
    if (node instanceof Link link) {
      link(link);
    } else if (node instanceof Image image) {
      Manual.fileOf(page, image.getDestination())
          .ifPresentOrElse(
              file -> html.tag("img", Map.of("src", file.toString())),
              () -> html.text(Markdown.textOf(image)));
    } else if (node instanceof IndentedCodeBlock block) {
      code(block.getLiteral());
    } else if (node instanceof FencedCodeBlock block) {
      code(block.getLiteral());
    }
  }

  /** A link that leaves the manual is plain text, with its address if that is on the web. */
  private void link(Link link) {
    String target = link.getDestination();
    boolean inside = manual.follow(page, target).isPresent();
    html.tag(inside ? "a" : "span", inside ? Map.of("href", target) : Map.of());
    Markdown.children(link).forEach(context::render);
    html.tag(inside ? "/a" : "/span");
    if (target.contains("://") && !target.equals(Markdown.textOf(link))) {
      html.text(" (" + target + ")");
    }
  }

  /** Swing does not wrap a {@code pre}, so one long command would widen the whole page. */
  private void code(String lines) {
    html.tag("div", Map.of("class", "code"));
    String separator = "";
    for (String line : lines.lines().toList()) {
      html.raw(separator);
      html.text(line.replaceAll("^ | (?= )", "\u00a0"));
      separator = "<br>";
    }
    html.tag("/div");
  }
}
