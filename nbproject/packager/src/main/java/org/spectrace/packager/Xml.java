package org.spectrace.packager;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes small XML files, and never fetches a DTD. */
final class Xml {
  private Xml() {}

  static Element read(InputStream in) throws IOException {
    try (in) {
      return builder().parse(in).getDocumentElement();
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  static Document newDocument() {
    return builder().newDocument();
  }

  static void write(Document document, String publicId, String dtd, Path file) throws IOException {
    try (var out = Files.newOutputStream(file)) {
      Transformer writer = TransformerFactory.newInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      writer.setOutputProperty(OutputKeys.DOCTYPE_PUBLIC, publicId);
      writer.setOutputProperty(OutputKeys.DOCTYPE_SYSTEM, dtd);
      writer.transform(new DOMSource(document), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
  }

  static List<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(name)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The text of the first child of that name, or an empty string. */
  static String text(Element parent, String name) {
    return children(parent, name).stream().findFirst().map(Node::getTextContent).orElse("").strip();
  }

  private static DocumentBuilder builder() {
    try {
      DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
      builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      return builder;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
