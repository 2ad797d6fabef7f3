package org.spectrace.desktop.help;

import java.awt.Color;
import java.awt.Font;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.StyleConstants;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.spectrace.desktop.api.view.Controls;

/** Shows one page in the theme's colours, with its pictures fitted to the width. */
final class PagePane extends JScrollPane {
  private static final int MARGIN = 18;
  private static final Color FOUND = new Color(255, 190, 0, 100);

  private final JEditorPane text = new JEditorPane();
  private String html = "";
  private Search marked = new Search("");
  private int fittedWidth;

  PagePane(Consumer<String> onLink) {
    super(VERTICAL_SCROLLBAR_ALWAYS, HORIZONTAL_SCROLLBAR_AS_NEEDED);
    setBorder(BorderFactory.createEmptyBorder());
    setViewportView(text);
    text.setName("help page");
    text.setEditable(false);
    text.setBorder(BorderFactory.createEmptyBorder(0, MARGIN, MARGIN, MARGIN));
    text.addHyperlinkListener(
        event -> {
          if (event.getEventType().equals(HyperlinkEvent.EventType.ACTIVATED)) {
            onLink.accept(event.getDescription());
          }
        });
    Timer refit = new Timer(100, event -> layOutAgain());
    refit.setRepeats(false);
    text.addPropertyChangeListener("UI", event -> refit.restart());
    getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                if (getViewport().getWidth() != fittedWidth) {
                  refit.restart();
                }
              }
            });
  }

  /** Shows a page with the words of a search marked. */
  void display(String pageHtml, Search search) {
    html = pageHtml;
    marked = search;
    layOut();
  }

  /** The offset in the page's text of a heading, or 0 if there is no such anchor. */
  int offsetOf(String anchor) {
    Element heading = ((HTMLDocument) text.getDocument()).getElement(anchor);
    return heading == null ? 0 : heading.getStartOffset();
  }

  /** The offset of the text at the top of the view. Unlike a height, it outlasts a new width. */
  int topOffset() {
    int top = getViewport().getViewPosition().y;
    return top == 0 ? 0 : Math.max(0, text.viewToModel2D(new Point(0, top + MARGIN / 2)));
  }

  void scrollTo(int offset) {
    validate();
    try {
      Rectangle2D line = offset == 0 ? null : text.modelToView2D(offset);
      getVerticalScrollBar().setValue(line == null ? 0 : (int) line.getY() - MARGIN / 4);
      getHorizontalScrollBar().setValue(0);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public boolean requestFocusInWindow() {
    return text.requestFocusInWindow();
  }

  private void layOutAgain() {
    int offset = topOffset();
    layOut();
    scrollTo(offset);
  }

  private void layOut() {
    fittedWidth = getViewport().getWidth();
    text.setBackground(new Color(paper().getRGB()));
    Kit kit = new Kit(styleOf(getFont()), fittedWidth - 2 * MARGIN - 4);
    text.setEditorKit(kit);
    ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    text.getActionMap().put(HTMLEditorKit.upAction, Controls.action("Up", () -> scrollBy(-1)));
    text.getActionMap().put(HTMLEditorKit.downAction, Controls.action("Down", () -> scrollBy(1)));
    text.getHighlighter().removeAllHighlights();
    try {
      Document document = kit.createDefaultDocument();
      kit.read(new StringReader("<html><body>" + html + "</body></html>"), document, 0);
      // Lines then break only at spaces. Otherwise Swing also breaks "×3.4" and "--window".
      document.putProperty("multiByte", false);
      text.setDocument(document);
      String words = document.getText(0, document.getLength());
      var painter = new DefaultHighlighter.DefaultHighlightPainter(FOUND);
      for (MatchResult match : marked.matchesIn(words).toList()) {
        text.getHighlighter().addHighlight(match.start(), match.end(), painter);
      }
    } catch (BadLocationException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private void scrollBy(int steps) {
    getVerticalScrollBar().setValue(getVerticalScrollBar().getValue() + steps * 2 * MARGIN);
  }

  private static String styleOf(Font font) {
    return String.format(
        Locale.ROOT,
        """
        body { font-family: "%1$s"; font-size: %2$dpt; color: %3$s; }
        h1 { font-size: 170%%; margin-top: 10px; margin-bottom: 2px; }
        h2 { font-size: 135%%; margin-top: 18px; margin-bottom: 0; }
        h3, h4 { font-size: 112%%; margin-top: 14px; margin-bottom: 0; }
        p { margin-top: 9px; }
        ul, ol { margin-top: 6px; margin-bottom: 0; margin-left-ltr: 24px; }
        li { margin-top: 3px; }
        a { color: %4$s; }
        code, .code { font-family: Monospaced; font-size: %7$dpt; }
        .code { background-color: %5$s; margin-top: 9px; padding: 8px; }
        table { margin-top: 9px; }
        th { background-color: %5$s; }
        th, td { padding: 4px 7px; border-bottom: 1px solid %6$s; }
        """,
        font.getFamily(),
        font.getSize() + 1,
        mix(1),
        paper().getRed() < 128 ? "#7db8ff" : "#0b5cbd",
        mix(0.07),
        mix(0.22),
        font.getSize());
  }

  private static Color paper() {
    return UIManager.getColor("List.background");
  }

  /** The paper's colour with a share of the ink's, as CSS. */
  private static String mix(double share) {
    float[] paper = paper().getRGBColorComponents(null);
    float[] ink = UIManager.getColor("Label.foreground").getRGBColorComponents(null);
    StringBuilder colour = new StringBuilder("#");
    for (int i = 0; i < paper.length; i++) {
      long level = Math.round(255 * (paper[i] + share * (ink[i] - paper[i])));
      colour.append(String.format(Locale.ROOT, "%02x", level));
    }
    return colour.toString();
  }

  /** Keeps its styles to itself: a plain kit shares them with every HTML label on the desktop. */
  private static final class Kit extends HTMLEditorKit {
    private final StyleSheet styles = new StyleSheet();
    private final int widestPicture;

    Kit(String style, int widestPicture) {
      this.widestPicture = widestPicture;
      styles.addStyleSheet(super.getStyleSheet());
      styles.addRule(style);
    }

    @Override
    public StyleSheet getStyleSheet() {
      return styles;
    }

    @Override
    public ViewFactory getViewFactory() {
      return new HTMLFactory() {
        @Override
        public View create(Element element) {
          Object tag = element.getAttributes().getAttribute(StyleConstants.NameAttribute);
          return HTML.Tag.IMG.equals(tag)
              ? new PictureView(element, widestPicture)
              : super.create(element);
        }
      };
    }
  }
}
