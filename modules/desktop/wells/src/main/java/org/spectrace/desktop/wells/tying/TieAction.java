package org.spectrace.desktop.wells.tying;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.wells.CurrentWell;
import org.spectrace.desktop.wells.WellCommand;
import org.spectrace.desktop.wells.Wells;

/** Well &gt; Tie to Seismic. */
@ActionID(category = "Well", id = "org.spectrace.desktop.TieWell")
@ActionRegistration(displayName = "Tie to Seismic…", lazy = false)
@ActionReference(path = "Menu/Well", position = 610, separatorBefore = 605)
public final class TieAction extends StudyAction {
  public TieAction() {
    super("&Tie to Seismic…", study -> TieDialog.open(study.data(), current(study.data())));
  }

  private static String current(DataSet data) {
    return CurrentWell.of(data)
        .orElseThrow(
            () ->
                new InputException(
                    data.volume().name() + " has no well yet; import one from the Well menu."))
        .name();
  }

  /** The same in a well's own menu. */
  @ServiceProvider(service = WellCommand.class, position = 100)
  public static final class OnWell implements WellCommand {
    @Override
    public String title() {
      return "Tie to Seismic…";
    }

    @Override
    public void run(DataSet data, Wells.Entry entry) {
      TieDialog.open(data, entry.name());
    }
  }
}
