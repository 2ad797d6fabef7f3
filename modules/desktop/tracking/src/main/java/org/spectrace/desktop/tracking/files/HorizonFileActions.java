package org.spectrace.desktop.tracking.files;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.StudyAction;

/** The items of the File and Horizon menus that read and write horizon files. */
public final class HorizonFileActions {
  private HorizonFileActions() {}

  /** Import Horizon. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ImportHorizon")
  @ActionRegistration(displayName = "Import Horizon", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 260),
    @ActionReference(path = "Menu/Horizon", position = 100),
    @ActionReference(path = "Shortcuts", name = "DS-I")
  })
  public static final class Import extends StudyAction {
    public Import() {
      super("&Import Horizon…", study -> HorizonImporter.choose(study, false));
    }
  }

  /** Import Horizon with Options. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ReviewHorizon")
  @ActionRegistration(displayName = "Import Horizon with Options", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 270, separatorAfter = 290),
    @ActionReference(path = "Menu/Horizon", position = 150)
  })
  public static final class Review extends StudyAction {
    public Review() {
      super("Import Horizon with Options…", study -> HorizonImporter.choose(study, true));
    }
  }

  /** Export Horizon. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ExportHorizon")
  @ActionRegistration(displayName = "Export Horizon", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 310),
    @ActionReference(path = "Menu/Horizon", position = 200)
  })
  public static final class ExportHorizon extends StudyAction {
    public ExportHorizon() {
      super("Export &Horizon…", MapExporter::exportHorizon);
    }
  }

  /** Export Map. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ExportMap")
  @ActionRegistration(displayName = "Export Map", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 320),
    @ActionReference(path = "Menu/Horizon", position = 250, separatorAfter = 300)
  })
  public static final class ExportMap extends StudyAction {
    public ExportMap() {
      super("Export &Map…", MapExporter::exportMap);
    }
  }
}
