package org.spectrace.desktop.api;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.engine.ModuleFault;
import org.spectrace.core.engine.Providers;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Progress;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;

/**
 * A step's action, parameter panel and viewer. Each has a default built from the step's
 * declaration, so a whole user interface can be:
 *
 * <pre>
 * &#64;ServiceProvider(service = StepUi.class)
 * public final class EnvelopeUi extends StepUi {
 *   public EnvelopeUi() {
 *     super("envelope");
 *   }
 * }
 * </pre>
 */
@SuppressWarnings("deprecation") // Providers is deprecated for authors only.
public class StepUi {
  private static final Providers<StepUi> REGISTERED =
      new Providers<>(StepUi.class, ui -> Objects.requireNonNull(ui.stepId, "it names no step"));

  private final String stepId;

  /** The user interface of the step with this id. */
  protected StepUi(String stepId) {
    this.stepId = stepId;
  }

  /**
   * The user interface registered for a step, or else the defaults. Modules come and go, so ask
   * again for each use.
   */
  public static StepUi of(String stepId) {
    Steps steps = Steps.installed();
    Optional<String> own = steps.moduleOf(stepId);
    StepUi chosen = new StepUi(stepId);
    for (Providers.Provider<StepUi> ui : REGISTERED.find().providers()) {
      if (ui.instance().stepId.equals(stepId)) {
        if (own.equals(Optional.of(ui.module()))) {
          return ui.instance();
        }
        // A module whose step was refused for its id must not dress the step that has the id.
        if (steps.faults().stream().noneMatch(fault -> fault.module().equals(ui.module()))) {
          chosen = ui.instance();
        }
      }
    }
    return chosen;
  }

  /** The registered user interfaces that could not be loaded. Their steps get the defaults. */
  public static List<ModuleFault> faults() {
    return REGISTERED.find().faults();
  }

  /** The id of the step. */
  public final String stepId() {
    return stepId;
  }

  /** The options that the step starts with when it is chosen; by default, the declared ones. */
  public StepCall initialCall(DataShape data) {
    return StepCall.of(stepId);
  }

  /**
   * The step's entry in the Analysis menu.
   *
   * @param choose puts the step in the current chain
   */
  public Action action(Step step, Runnable choose) {
    Action action = Controls.action(step.declaration().title(), choose);
    action.putValue(Action.SHORT_DESCRIPTION, Controls.plain(step.declaration().summary()));
    return action;
  }

  /** A new panel that edits the step's options; by default, a field for each parameter. */
  public JComponent parameterPanel(StepSettings settings) {
    return new ParameterForm(settings);
  }

  /**
   * The usual panel, under a sentence that points to another step if that one is installed.
   *
   * @param sentence says when the other step serves better, and names it by its title
   */
  protected static JComponent panelPointingTo(
      String otherId, String sentence, StepSettings settings) {
    JComponent form = new ParameterForm(settings);
    if (Steps.installed().find(otherId).isEmpty()) {
      return form;
    }
    JComponent note = Controls.note(sentence);
    note.setName("advice");
    JPanel panel = new JPanel(new BorderLayout());
    panel.setOpaque(false);
    panel.setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
    panel.add(note, BorderLayout.NORTH);
    panel.add(form, BorderLayout.CENTER);
    return panel;
  }

  /**
   * A new viewer; by default, the input with the chain's outputs beside it. A chain is shown by the
   * viewer of its last attribute, or else of its last filter, or else of its transform. Along a
   * horizon of a 2D line the desktop plots profiles itself, unless the step is a map attribute.
   */
  public Viewer viewer(ViewContext context) {
    return new SectionsViewer(context, this::results);
  }

  /**
   * The sections that the usual viewer shows beside the input; by default, the chain's outputs. It
   * is called off the event thread.
   */
  public List<Section> results(Scene scene, Progress progress) {
    return scene.results(progress);
  }
}
