package org.spectrace.desktop.help;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import javax.swing.ListSelectionModel;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.spectrace.desktop.api.view.Controls;

/** The contents beside a page, under Back, Forward and the search field. */
@Messages({"back=Back", "forward=Forward", "search=&Search:"})
final class ManualPanel extends JPanel {
  private static final Search NOTHING = new Search("");

  private final Manual manual;
  private final JList<String> contents;
  private final PagePane pane = new PagePane(this::follow);
  private final JTextField query = new JTextField(24);
  private final Action back = Controls.action(Bundle.back(), () -> move(-1));
  private final Action forward = Controls.action(Bundle.forward(), () -> move(1));
  private final List<Visit> history = new ArrayList<>();
  private int current = -1;

  /** A page as it was left, with the offset of the text at the top of the view. */
  private record Visit(Page page, Search marked, int offset) {}

  ManualPanel(Manual manual) {
    super(new BorderLayout());
    this.manual = manual;
    contents = new JList<>(manual.contents().stream().map(Page::title).toArray(String[]::new));
    contents.setName("help contents");
    contents.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    contents.addListSelectionListener(event -> openSelected());
    JScrollPane list = new JScrollPane(contents);
    list.setBorder(BorderFactory.createEmptyBorder());

    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, list, pane);
    split.setDividerLocation(17 * getFont().getSize());
    add(toolBar(), BorderLayout.NORTH);
    add(split);
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "alt LEFT", () -> move(-1));
    Controls.bind(this, WHEN_IN_FOCUSED_WINDOW, "alt RIGHT", () -> move(1));
    Controls.bind(
        this,
        WHEN_IN_FOCUSED_WINDOW,
        Utilities.isMac() ? "meta F" : "ctrl F",
        query::requestFocusInWindow);
  }

  private JToolBar toolBar() {
    JLabel label = new JLabel();
    Mnemonics.setLocalizedText(label, Bundle.search());
    label.setLabelFor(query);
    label.setBorder(BorderFactory.createEmptyBorder(0, 12, 0, 6));
    query.setName("help search");
    query.setMaximumSize(query.getPreferredSize());
    query.addActionListener(event -> search());
    JToolBar bar = new JToolBar();
    bar.setFloatable(false);
    List.of(new JButton(back), new JButton(forward), label, query).forEach(bar::add);
    return bar;
  }

  /** Goes to a place, ready to be scrolled with the keys. */
  void open(Place place) {
    visit(place, NOTHING);
    pane.requestFocusInWindow();
  }

  private void openSelected() {
    int index = contents.getSelectedIndex();
    if (index >= 0 && !manual.contents().get(index).equals(history.get(current).page())) {
      visit(Place.topOf(manual.contents().get(index)), NOTHING);
    }
  }

  private void search() {
    if (!query.getText().isBlank()) {
      Search search = new Search(query.getText());
      visit(Place.topOf(search.resultsIn(manual)), search);
    }
  }

  /** The words of a search stay marked on the page that one of its results leads to. */
  private void follow(String link) {
    Visit from = history.get(current);
    Search marked = manual.allPages().contains(from.page()) ? NOTHING : from.marked();
    manual.follow(from.page(), link).ifPresent(place -> visit(place, marked));
  }

  private void visit(Place place, Search marked) {
    rememberOffset();
    history.subList(current + 1, history.size()).clear();
    history.add(new Visit(place.page(), marked, 0));
    current++;
    showCurrent();
    pane.scrollTo(pane.offsetOf(place.anchor()));
  }

  private void move(int steps) {
    if (current + steps >= 0 && current + steps < history.size()) {
      rememberOffset();
      current += steps;
      showCurrent();
      pane.scrollTo(history.get(current).offset());
    }
  }

  private void rememberOffset() {
    if (current >= 0) {
      Visit left = history.get(current);
      history.set(current, new Visit(left.page(), left.marked(), pane.topOffset()));
    }
  }

  private void showCurrent() {
    Visit visit = history.get(current);
    pane.display(PageHtml.of(manual, visit.page()), visit.marked());
    back.setEnabled(current > 0);
    forward.setEnabled(current < history.size() - 1);
    int index = manual.contents().indexOf(visit.page());
    if (index < 0) {
      contents.clearSelection();
    } else {
      contents.setSelectedIndex(index);
      contents.ensureIndexIsVisible(index);
    }
  }
}
