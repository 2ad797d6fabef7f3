package org.spectrace.desktop.plugins;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.LifecycleManager;
import org.openide.util.HelpCtx;
import org.openide.util.RequestProcessor;
import org.openide.windows.WindowManager;
import org.spectrace.boot.Restart;
import org.spectrace.boot.modules.Dependency;
import org.spectrace.boot.modules.Listing;
import org.spectrace.boot.modules.Listing.State;
import org.spectrace.boot.modules.Modules;
import org.spectrace.boot.modules.Outcome;
import org.spectrace.boot.modules.Refusal;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;

/**
 * Does what {@code spectrace modules} does, with the same code. The platform's own dialog cannot
 * remove a module of a read-only application, and would change a writable one for all its users.
 */
final class PluginsDialog {
  private static final RequestProcessor WORKER = new RequestProcessor(PluginsDialog.class);
  private static final int GAP = 8;
  private static @Nullable PluginsDialog shown;

  private final Modules modules = Modules.ofThisProcess();
  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow(), "Plugins");
  private final PluginTable table = new PluginTable(this::refresh);
  private final JTextField search = new JTextField(16);
  private final JTextArea centre = note("plugins centre");
  private final JTextArea details = note("plugins details");
  private final JTextArea report = note("plugins report");
  private final JProgressBar progress = new JProgressBar();
  private final Map<JButton, Predicate<Listing>> buttons = new LinkedHashMap<>();
  private final JButton fromFile = button("Install from File…", this::installFile);
  private final JButton updateAll =
      button("Update All", () -> change(() -> modules.update(List.of())));
  private final JButton restart =
      button("Restart Now", () -> Restart.by(LifecycleManager.getDefault()::exit));
  private List<Listing> listings = List.of();
  private boolean busy;

  private PluginsDialog() {
    offer("Install", each -> in(each, State.AVAILABLE, State.BROKEN), modules::install);
    offer("Update", each -> each.update().isPresent(), modules::update);
    offer("Enable", each -> in(each, State.DISABLED), modules::enable);
    offer("Disable", each -> in(each, State.ENABLED), modules::disable);
    offer("Uninstall", each -> !in(each, State.AVAILABLE), modules::uninstall);
    search.addCaretListener(event -> table.show(listings, search.getText()));
    search.setName("plugins search");
    restart.setVisible(false);
    progress.setIndeterminate(true);
    dialog.setContentPane(content());
    HelpCtx.setHelpIDString(dialog.getRootPane(), "modules");
    dialog.setDefaultCloseOperation(WindowConstants.HIDE_ON_CLOSE);
    Controls.bind(
        dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", dialog::dispose);
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
  }

  static void open() {
    if (shown == null) {
      shown = new PluginsDialog();
    }
    shown.reload();
    shown.refresh();
    shown.dialog.setVisible(true);
  }

  static void modulesChanged() {
    if (shown != null && shown.dialog.isVisible()) {
      shown.reload();
    }
  }

  private JComponent content() {
    JPanel top = pair(centre, row(FlowLayout.TRAILING, new JLabel("Search"), search), true);
    JPanel actions = row(FlowLayout.LEADING, buttons.keySet().toArray(JComponent[]::new));
    JPanel general =
        row(FlowLayout.TRAILING, restart, updateAll, fromFile, button("Close", dialog::dispose));
    JPanel texts = pair(scrolling(details, 5), scrolling(report, 3), false);
    actions.add(progress);
    JScrollPane list = new JScrollPane(table.component());
    int em = search.getFont().getSize();
    list.setPreferredSize(new Dimension(74 * em, 30 * em));
    JPanel content = pair(list, pair(texts, pair(actions, general, true), false), false);
    content.add(top, BorderLayout.NORTH);
    content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    return content;
  }

  private void offer(String name, Predicate<Listing> fits, Function<List<String>, Outcome> verb) {
    Runnable effect =
        () -> {
          List<String> names =
              table.selected().stream().filter(fits).map(each -> each.module().codeName()).toList();
          change(() -> verb.apply(names));
        };
    buttons.put(button(name, effect), fits);
  }

  private void installFile() {
    Choosers.open("Install a Module", "nbm")
        .ifPresent(file -> change(() -> modules.install(List.of(file.toString()))));
  }

  private void change(Supplier<Outcome> work) {
    busy = true;
    report.setText("");
    refresh();
    WORKER.post(
        () -> {
          try {
            Outcome outcome = work.get();
            List<String> lines = new ArrayList<>(outcome.done());
            lines.addAll(outcome.warnings());
            EventQueue.invokeLater(
                () -> finish(String.join(" ", lines), false, outcome.awaitsRestart()));
          } catch (RuntimeException e) {
            String sentence =
                e instanceof Refusal ? String.valueOf(e.getMessage()) : Dialogs.sentenceFor(e);
            EventQueue.invokeLater(() -> finish(sentence, true, false));
          }
        });
  }

  private void finish(String text, boolean refused, boolean awaitsRestart) {
    busy = false;
    report.setForeground(refused ? Controls.errorColour() : Controls.figureStyle().ink());
    report.setText(text);
    report.setCaretPosition(0);
    restart.setVisible(restart.isVisible() || awaitsRestart);
    refresh();
    reload();
  }

  private void reload() {
    WORKER.post(
        () -> {
          List<String> warnings = new ArrayList<>();
          List<Listing> found = modules.list(warnings::add);
          String source =
              modules
                  .centre()
                  .map(place -> "Update centre: " + place)
                  .orElse("No update centre is set in etc/spectrace.properties.");
          EventQueue.invokeLater(
              () -> {
                listings = found;
                centre.setText(warnings.isEmpty() ? source : warnings.get(0));
                centre.setForeground(
                    warnings.isEmpty() ? Controls.figureStyle().faint() : Controls.errorColour());
                table.show(listings, search.getText());
                refresh();
              });
        });
  }

  private void refresh() {
    List<Listing> selected = table.selected();
    buttons.forEach((button, fits) -> button.setEnabled(!busy && selected.stream().anyMatch(fits)));
    updateAll.setEnabled(!busy && listings.stream().anyMatch(each -> each.update().isPresent()));
    fromFile.setEnabled(!busy);
    restart.setEnabled(!busy);
    progress.setVisible(busy);
    details.setForeground(Controls.figureStyle().ink());
    details.setText(
        selected.size() == 1 ? describe(selected.get(0)) : "Choose a module to read about it.");
    details.setCaretPosition(0);
  }

  private static String describe(Listing listing) {
    String needs =
        listing.module().needs().stream()
            .map(Dependency::codeName)
            .collect(Collectors.joining(", "));
    return listing.problem().map(problem -> "It cannot be loaded: " + problem + ".\n").orElse("")
        + listing.module().description()
        + "\n\n"
        + listing.module().codeName()
        + (needs.isEmpty() ? "" : " needs " + needs);
  }

  private static boolean in(Listing listing, State... states) {
    return List.of(states).contains(listing.state());
  }

  private static JButton button(String name, Runnable effect) {
    return new JButton(Controls.action(name, effect));
  }

  private static JTextArea note(String name) {
    JTextArea note = Controls.note("");
    note.setName(name);
    note.setFont(new JLabel().getFont());
    return note;
  }

  private static JComponent scrolling(JTextArea text, int lines) {
    text.setRows(lines);
    JScrollPane pane = new JScrollPane(text);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  private static JPanel row(int alignment, JComponent... parts) {
    JPanel row = new JPanel(new FlowLayout(alignment, GAP / 2, 0));
    List.of(parts).forEach(row::add);
    return row;
  }

  /** The first part takes the spare room; the second lies beside it or below. */
  private static JPanel pair(JComponent first, JComponent second, boolean beside) {
    JPanel pair = new JPanel(new BorderLayout(GAP, GAP));
    pair.add(first, BorderLayout.CENTER);
    pair.add(second, beside ? BorderLayout.EAST : BorderLayout.SOUTH);
    return pair;
  }
}
