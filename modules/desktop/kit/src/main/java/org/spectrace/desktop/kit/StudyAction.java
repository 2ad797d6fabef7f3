package org.spectrace.desktop.kit;

import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import org.spectrace.desktop.model.Study;

/** An action on the study in the desktop's context. It explains a refusal in a dialog. */
public class StudyAction extends AbstractAction {
  private final Predicate<Study> possible;
  private final Consumer<Study> effect;

  @SuppressWarnings("UnusedVariable") // A lookup holds its results weakly.
  private final StudyFollower follower =
      new StudyFollower(() -> firePropertyChange("enabled", null, isEnabled()));

  /** An action that is enabled while there is a study. */
  public StudyAction(String name, Consumer<Study> effect) {
    this(name, study -> true, effect);
  }

  public StudyAction(String name, Predicate<Study> possible, Consumer<Study> effect) {
    super(name);
    this.possible = possible;
    this.effect = effect;
  }

  /** The study in the context. */
  public static Optional<Study> study() {
    return StudyFollower.study();
  }

  @Override
  public final boolean isEnabled() {
    return study().filter(possible).isPresent();
  }

  @Override
  public final void actionPerformed(ActionEvent event) {
    study().ifPresent(study -> Dialogs.attempt(() -> effect.accept(study)));
  }
}
