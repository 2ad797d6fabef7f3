package org.spectrace.desktop.workbench.menu;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.GuardedUi;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.kit.StudyAction;

/** The installed steps: attributes by category, then transforms and filters. */
@ActionID(category = "Analysis", id = "org.spectrace.desktop.Steps")
@ActionRegistration(displayName = "Steps", lazy = false)
@ActionReference(path = "Menu/Analysis", position = 100)
public final class AnalysisMenu extends LiveMenu {
  /** The same items, for a button. */
  public static JPopupMenu popup() {
    JPopupMenu popup = new JPopupMenu();
    new AnalysisMenu().items().forEach(popup::add);
    return popup;
  }

  @Override
  protected List<JComponent> items() {
    Map<String, List<Step>> categories = new TreeMap<>();
    for (Step step : stepsOf(Step.Kind.ATTRIBUTE)) {
      categories
          .computeIfAbsent(step.declaration().category(), name -> new ArrayList<>())
          .add(step);
    }
    List<JComponent> items = new ArrayList<>();
    categories.forEach(
        (category, steps) -> {
          items.add(heading(category));
          steps.forEach(step -> items.add(item(step)));
        });
    items.add(new JPopupMenu.Separator());
    items.add(submenu("Transform", Step.Kind.TRANSFORM));
    items.add(submenu("Filter", Step.Kind.FILTER));
    return items;
  }

  private static List<Step> stepsOf(Step.Kind kind) {
    return Steps.installed().all().stream()
        .filter(step -> step.kind() == kind)
        .sorted(Comparator.comparing(step -> step.declaration().title()))
        .toList();
  }

  private static JComponent heading(String category) {
    JLabel heading = new JLabel(Controls.plain(category));
    heading.setFont(Controls.figureStyle().font().deriveFont(Font.BOLD));
    heading.setForeground(Controls.figureStyle().faint());
    heading.setBorder(BorderFactory.createEmptyBorder(5, 10, 2, 10));
    return heading;
  }

  private static JMenu submenu(String title, Step.Kind kind) {
    JMenu menu = new JMenu(title);
    stepsOf(kind).forEach(step -> menu.add(item(step)));
    menu.setEnabled(menu.getItemCount() > 0 && StudyAction.study().isPresent());
    return menu;
  }

  private static JMenuItem item(Step step) {
    Runnable choose =
        () ->
            Dialogs.attempt(
                () ->
                    StudyAction.study()
                        .ifPresent(study -> StepChoice.apply(study, step, Steps.installed())));
    JMenuItem item = GuardedUi.menuItem(step, choose);
    item.setEnabled(item.isEnabled() && StudyAction.study().isPresent());
    return item;
  }
}
