package org.spectrace.desktop.workbench.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.spectrace.core.engine.ModuleFault;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.kit.Dialogs;

/** Tells the user, once for each, of modules whose steps or user interface failed to load. */
public final class ModuleFaults {
  private static final Set<ModuleFault> TOLD = new HashSet<>();

  private ModuleFaults() {}

  /** Shows one dialog for the faults that are new. Use it on the event thread. */
  public static void tellNew() {
    List<ModuleFault> faults = new ArrayList<>(Steps.installed().faults());
    faults.addAll(StepUi.faults());
    faults.removeIf(fault -> !TOLD.add(fault));
    if (!faults.isEmpty()) {
      Dialogs.showFailure(
          new InputException(
              faults.stream().map(ModuleFault::sentence).collect(Collectors.joining("\n\n"))));
    }
  }
}
