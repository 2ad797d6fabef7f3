package org.spectrace.suite.driver;

import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jfree.chart.ChartPanel;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.spectrace.desktop.api.view.SectionView;

/** What the driver can do. Each gives nothing while what it needs is not on the screen. */
final class Commands {
  private Commands() {}

  static Optional<String> attempt(List<String> command) {
    List<String> words = command.subList(1, command.size());
    return switch (command.get(0)) {
      case "menu" -> menu(words);
      case "items" -> items(words);
      case "choose" -> choose(new File(words.get(0)));
      case "enter" -> enter(words.get(0), words.get(1));
      case "click" -> click(words.get(0));
      case "frequency" -> FrequencyCommands.attempt(words);
      case "help" -> HelpCommands.attempt(words);
      case "time" -> Stopwatch.attempt(words);
      case "tooltip" ->
          showing(JComponent.class)
              .filter(part -> words.get(0).equals(part.getName()))
              .map(JComponent::getToolTipText)
              .findFirst();
      case "clipboard" -> clipboard();
      case "track" -> TrackingCommands.attempt(words);
      case "body" -> BodyCommands.attempt(words);
      case "drag" -> drag(words.get(0), words.subList(1, words.size()));
      case "curve" -> curve(words.get(0), Integer.parseInt(words.get(1)));
      case "note" -> note(words.get(0), words.get(1));
      case "trace" -> trace(words.get(0), Integer.parseInt(words.get(1)));
      case "press" -> press(words.get(0));
      case "select" -> select(words.get(0), words.get(1));
      case "readout" -> readout(words.get(0), words.get(1));
      case "html" -> Optional.of(showing(JComponent.class).flatMap(Markup::in).toList().toString());
      case "loaded" -> loaded(words.get(0), Boolean.parseBoolean(words.get(1)));
      case "setting" -> Optional.of("" + System.setProperty(words.get(0), words.get(1)));
      case "busy" -> view(words.get(0)).map(view -> later(view::showBusy));
      case "status" ->
          Optional.of(StatusDisplayer.getDefault().getStatusText())
              .filter(text -> text.contains(words.get(0)));
      case "spectrum" -> spectrum();
      case "dialogs" -> Optional.of(dialogs());
      case "titles" ->
          Optional.of(
              showing(SectionView.class)
                  .flatMap(view -> view.section().stream())
                  .map(section -> section.title())
                  .toList()
                  .toString());
      case "corners" -> corners(words.get(0), words.subList(1, words.size()));
      case "dismiss" -> dismiss();
      case "answer" -> answer(words.get(0));
      default -> throw new IllegalArgumentException("Not a command: " + command);
    };
  }

  private static Optional<String> menu(List<String> path) {
    return item(path).map(found -> later(found::doClick));
  }

  /** The texts of a submenu's items, between tabs. */
  private static Optional<String> items(List<String> path) {
    return item(path)
        .map(
            menu ->
                Stream.of(itemsOf((JMenu) menu))
                    .filter(JMenuItem.class::isInstance)
                    .map(each -> ((JMenuItem) each).getText())
                    .collect(Collectors.joining("\t")));
  }

  private static Optional<JMenuItem> item(List<String> path) {
    Optional<JMenuItem> item =
        showing(JMenuBar.class).findFirst().flatMap(bar -> named(bar.getComponents(), path.get(0)));
    for (String name : path.subList(1, path.size())) {
      item = item.flatMap(menu -> named(itemsOf((JMenu) menu), name));
    }
    return item;
  }

  /** Opens the menu, since that is when its items are made. */
  private static Component[] itemsOf(JMenu menu) {
    menu.setSelected(true);
    menu.setPopupMenuVisible(true);
    Component[] items = menu.getMenuComponents();
    menu.setPopupMenuVisible(false);
    menu.setSelected(false);
    return items;
  }

  private static Optional<JMenuItem> named(Component[] items, String name) {
    return Stream.of(items)
        .filter(JMenuItem.class::isInstance)
        .map(JMenuItem.class::cast)
        .filter(item -> item.isEnabled() && name.equals(item.getText()))
        .findFirst();
  }

  private static Optional<String> choose(File file) {
    return showing(JFileChooser.class)
        .findFirst()
        .map(
            chooser -> {
              chooser.setSelectedFiles(new File[] {file});
              chooser.approveSelection();
              return "";
            });
  }

  private static Optional<String> enter(String name, String text) {
    return showing(JTextField.class)
        .filter(field -> name.equals(field.getName()))
        .findFirst()
        .map(
            field -> {
              field.setText(text);
              field.postActionEvent();
              return "";
            });
  }

  private static Optional<String> press(String name) {
    return showing(JDialog.class)
        .filter(dialog -> !dialog.isModal())
        .flatMap(dialog -> within(dialog, AbstractButton.class))
        .filter(
            button ->
                button.isEnabled()
                    && (name.equals(button.getText()) || name.equals(button.getName())))
        .findFirst()
        .map(button -> later(() -> button.doClick(0)));
  }

  private static Optional<String> select(String name, String item) {
    return showing(JComboBox.class)
        .filter(list -> name.equals(list.getName()))
        .findFirst()
        .map(list -> later(() -> list.setSelectedItem(itemOf(list, item))));
  }

  /** The item that shows a text, or else the text itself. */
  private static Object itemOf(JComboBox<?> list, String text) {
    return IntStream.range(0, list.getItemCount())
        .<Object>mapToObj(list::getItemAt)
        .filter(item -> text.equals(String.valueOf(item)))
        .findFirst()
        .orElse(text);
  }

  private static Optional<String> readout(String title, String awaited) {
    return view(title)
        .flatMap(SectionView::section)
        .map(section -> section.describe(0, 0))
        .filter(text -> text.contains(awaited));
  }

  private static Optional<String> click(String title) {
    return view(title)
        .map(
            view -> {
              int x = view.getWidth() / 2;
              int y = view.getHeight() / 2;
              for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                view.dispatchEvent(
                    new MouseEvent(view, id, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
              }
              return "";
            });
  }

  /** From one place to another, each as shares of the view's width and height. */
  private static Optional<String> drag(String title, List<String> shares) {
    int[] ids = {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED};
    return view(title)
        .map(JComponent.class::cast)
        .or(() -> showing(JComponent.class).filter(any -> title.equals(any.getName())).findFirst())
        .map(
            view -> {
              for (int id : ids) {
                int place = id == MouseEvent.MOUSE_PRESSED ? 0 : 2;
                int x = (int) (view.getWidth() * Double.parseDouble(shares.get(place)));
                int y = (int) (view.getHeight() * Double.parseDouble(shares.get(place + 1)));
                view.dispatchEvent(
                    new MouseEvent(view, id, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
              }
              return "";
            });
  }

  /** Clicks on a map at pairs of a column and a row from the top, and double-clicks the last. */
  private static Optional<String> corners(String title, List<String> places) {
    return view(title)
        .flatMap(
            view ->
                view.figure()
                    .map(
                        figure -> {
                          for (int i = 0; i <= places.size(); i += 2) {
                            int at = Math.min(i, places.size() - 2);
                            int x = (int) Math.round(figure.x(Double.parseDouble(places.get(at))));
                            int y =
                                (int) Math.round(figure.y(Double.parseDouble(places.get(at + 1))));
                            for (int id :
                                new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                              view.dispatchEvent(
                                  new MouseEvent(
                                      view,
                                      id,
                                      0,
                                      0,
                                      x,
                                      y,
                                      at == i ? 1 : 2,
                                      false,
                                      MouseEvent.BUTTON1));
                            }
                          }
                          return "";
                        }));
  }

  private static Optional<String> curve(String chart, int series) {
    return showing(ChartPanel.class)
        .filter(panel -> chart.equals(panel.getName()))
        .findFirst()
        .map(panel -> panel.getChart().getXYPlot().getDataset())
        .map(curves -> joined(curves.getItemCount(series), item -> curves.getYValue(series, item)));
  }

  private static Optional<String> note(String name, String awaited) {
    return showing(JTextArea.class)
        .filter(note -> name.equals(note.getName()) && note.getText().contains(awaited))
        .map(JTextArea::getText)
        .findFirst();
  }

  private static Optional<String> trace(String title, int column) {
    return view(title)
        .flatMap(SectionView::section)
        .map(section -> joined(section.down().count(), sample -> section.value(column, sample)));
  }

  private static Optional<String> spectrum() {
    return showing(ChartPanel.class)
        .findFirst()
        .map(panel -> panel.getChart().getXYPlot().getDataset())
        .map(curves -> joined(curves.getItemCount(0), item -> curves.getYValue(0, item)));
  }

  private static Optional<String> dismiss() {
    return showing(JDialog.class)
        .flatMap(
            dialog ->
                within(dialog, JTextArea.class)
                    .map(
                        text ->
                            text.getText()
                                + later(dialog.getRootPane().getDefaultButton()::doClick)))
        .findFirst();
  }

  /** The title and sentences of each open dialog. */
  static String dialogs() {
    return showing(JDialog.class)
        .map(
            dialog ->
                dialog.getTitle()
                    + within(dialog, JTextArea.class).map(JTextArea::getText).toList())
        .toList()
        .toString();
  }

  /** Presses a question's button, and gives the question. */
  private static Optional<String> answer(String verb) {
    return showing(JDialog.class)
        .flatMap(
            dialog ->
                within(dialog, AbstractButton.class)
                    .filter(button -> verb.equals(button.getText()))
                    .flatMap(
                        button ->
                            within(dialog, JTextArea.class)
                                .map(text -> text.getText() + later(button::doClick))))
        .findFirst();
  }

  /** A module's version once it is enabled, or an empty text once it is not. */
  private static Optional<String> loaded(String codeName, boolean awaited) {
    Optional<String> version =
        Optional.ofNullable(Modules.getDefault().findCodeNameBase(codeName))
            .filter(ModuleInfo::isEnabled)
            .map(module -> module.getSpecificationVersion().toString());
    return version.isPresent() == awaited ? Optional.of(version.orElse("")) : Optional.empty();
  }

  private static Optional<String> clipboard() {
    try {
      return Optional.of(
          (String)
              Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException | IOException nothingYet) {
      return Optional.empty();
    }
  }

  static Optional<SectionView> view(String title) {
    return showing(SectionView.class)
        .filter(view -> view.getWidth() > 0)
        .filter(view -> view.section().filter(section -> section.title().equals(title)).isPresent())
        .findFirst();
  }

  /** For what may open a modal dialog, and so not return. */
  private static String later(Runnable effect) {
    EventQueue.invokeLater(effect);
    return "";
  }

  private static String joined(int count, IntToDoubleFunction valueAt) {
    return IntStream.range(0, count)
        .mapToDouble(valueAt)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" "));
  }

  static <T> Stream<T> showing(Class<T> type) {
    return Stream.of(Window.getWindows()).flatMap(window -> within(window, type));
  }

  private static <T> Stream<T> within(Component root, Class<T> type) {
    if (!root.isShowing()) {
      return Stream.empty();
    }
    Component[] children =
        root instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Stream.of(children).flatMap(child -> within(child, type)));
  }
}
